package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.EqualsTester;
import com.google.common.testing.SerializableTester;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemperatureTest {
  @Test
  void equallyHotTemperaturesAreEqual() {
    new EqualsTester()
        .addEqualityGroup(
            Temperature.kelvin(0),
            Temperature.celsius(-273.15),
            Temperature.fahrenheit(-459.67),
            Temperature.rankine(-0.0))
        .addEqualityGroup(
            Temperature.kelvin(373.15),
            Temperature.celsius(100),
            SerializableTester.reserialize(Temperature.fahrenheit(212)),
            Temperature.rankine(671.67))
        .testEquals();
    assertThat(Temperature.fahrenheit(100)).isLessThan(Temperature.celsius(38));
    assertThat(Temperature.fahrenheit(100).to(Temperature.Scale.CELSIUS))
        .hasToString("37.77777777777778 °C");
  }

  @ParameterizedTest
  @EnumSource
  void comesBackExactlyFromEveryScale(Temperature.Scale scale) {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double value = Math.scalb(random.nextDouble(), random.nextInt(-80, 80));
      for (Temperature.Scale other : Temperature.Scale.values()) {
        assertEquals(value, Temperature.of(value, scale).to(other).to(scale).doubleValue());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-273.15000000000003, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWhatIsNoTemperature(double celsius) {
    assertThatIllegalArgumentException().isThrownBy(() -> Temperature.celsius(celsius));
  }

  @Test
  void remembersItsScale() {
    assertThat(Temperature.celsius(1).scale()).isEqualTo(Temperature.Scale.CELSIUS);
  }
}
