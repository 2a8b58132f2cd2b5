package org.cookbook4j.timemoney.ledger;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words of total and balance rows. An underscore joins the words of a phrase. */
final class LabelWords {
  static final List<String> TOTALS =
      words(
          """
          total totals tot ttl sum sums summe summen gesamt insgesamt zusammen totaux somme cumul \
          totales suma sumas totale totali somma totaal totalen som razem ogółem łącznie summa totalt \
          итого итог итоги всего сумма разом всього усього totais soma celkem součet spolu összesen \
          összeg yhteensä i_alt toplam σύνολο ukupno skupaj kokku kopā iš_viso jumlah tổng รวม \
          المجموع الإجمالي कुल σ subtot tussensom sumatorio sumatoria complessivo podsumowanie łączna \
          łączny sammanlagt gesamtkosten gesamtwert gesamtumsatz gesamtausgaben gesamteinnahmen \
          gesamtpreis gesamtmenge gesamtzahl totalbetrag totaalbedrag totaalprijs totalbelopp \
          totalkostnad итоговая итоговый""");

  static final List<String> SURE_TOTALS =
      words(
          """
          subtotal subtotals sub_total sub_totals grand_total grandtotal grand_sum total_result \
          zwischensumme gesamtsumme endsumme teilsumme gesamtergebnis teilergebnis gesamtbetrag \
          sous_total sous_totaux total_général subtotales total_general suma_total gran_total \
          total_geral subtotale totale_complessivo totale_generale totale_parziale subtotaal \
          eindtotaal tussentotaal totaal_generaal suma_częściowa suma_końcowa suma_całkowita \
          podsuma delsumma totalsumma slutsumma delsum общий_итог промежуточный_итог подытог \
          mezisoučet celkový_součet részösszeg végösszeg välisumma ara_toplam genel_toplam""");

  static final List<String> HINTS =
      words(
          """
          all overall result results turnover net net_income net_profit net_loss gross_profit \
          operating_profit net_change net_movement alle ergebnis umsatz umsätze résultat ensemble \
          tous resultado todos risultato tutti resultaat wynik obroty resultat результат оборот \
          обороты amount_due amount_payable nettobetrag bruttobetrag rechnungsbetrag endbetrag \
          zu_zahlen à_payer a_pagar da_pagare te_betalen do_zapłaty att_betala к_оплате""");

  static final List<String> BALANCES =
      words(
          """
          balance bal saldo kontostand solde остаток баланс сальдо zůstatek egyenleg bakiye \
          behållning""");

  /** Words for a balance that payments have too, so that only a row's figure or shape can tell. */
  static final List<String> BALANCE_HINTS =
      words(
          """
          opening closing beginning ending übertrag vortrag guthaben startguthaben endguthaben \
          riporto riportare balans beginstand eindstand перенос""");

  static final List<String> SURE_BALANCES =
      words(
          """
          brought_forward carried_forward anfangssaldo endsaldo schlusssaldo eröffnungssaldo \
          anfangsbestand endbestand saldovortrag tagessaldo zwischensaldo beginsaldo eindsaldo \
          startsaldo slutsaldo à_reporter report_à_nouveau suma_y_sigue z_przeniesienia \
          do_przeniesienia""");

  /** Beside a balance word, these leave no doubt. "New" is not one, because of the shoes. */
  static final Set<String> BALANCE_KINDS =
      Set.copyOf(
          words(
              """
              opening closing beginning starting start ending end previous prior final initial \
              forward fwd brought carried b c f d available ledger current running statement daily \
              account alter neuer anfang ende ancien nouveau précédent créditeur débiteur ouverture \
              clôture départ inicial anterior actual disponible iniziale finale contabile precedente \
              disponibile vorig nieuw oud begin eind początkowe końcowe otwarcia zamknięcia ingående \
              utgående входящий исходящий входящее исходящее начальный конечный начальное конечное \
              начало конец počáteční konečný nyitó záró"""));

  /** Words that add nothing to a label, as in "Balance as at 31 May". */
  static final Set<String> FILLERS =
      Set.copyOf(
          words(
              """
              as at of on for the from to last period day month year amount am per zum vom au du de \
              le al del a el op na på на за периода дня eur usd gbp chf pln sek rub jan feb mar apr \
              may jun jul aug sep oct nov dec january february march april june july august \
              september october november december"""));

  static final List<String> STATISTICS =
      words(
          """
          average avg mean median minimum maximum count number_of records rows transactions \
          durchschnitt mittelwert anzahl moyenne nombre_de promedio media gemiddelde aantal średnia \
          liczba medelvärde antal среднее количество""");

  static final List<String> EXTREMES = words("max min highest lowest");

  /** German, Dutch and Swedish join words: Monatssumme, maandtotaal. */
  static final List<String> TOTAL_ENDINGS = words("summe summa totaal");

  // Chinese, Japanese and Korean labels are found without spaces around them.
  static final List<String> ASIAN_TOTALS =
      words("合計 合计 小計 小计 総計 总计 總計 累計 累计 集計 汇总 总数 总金额 総数 総額 总额 共计 总和 합계 소계 총계");
  static final List<String> ASIAN_BALANCES = words("残高 余额 餘額 结余 잔액");
  static final List<String> ASIAN_CARRIED = words("繰越 期初 期末 期首 结转 이월");

  private LabelWords() {}

  private static List<String> words(String list) {
    return Arrays.stream(list.split(" ", -1)).map(LabelWords::fold).toList();
  }

  /** Returns the letters in lower case and without accents, with one space between words. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    String decomposed = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    for (int i = 0; i < decomposed.length(); i++) {
      char c = decomposed.charAt(i);
      if (Character.isLetter(c)) {
        folded.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !folded.isEmpty()
          && folded.charAt(folded.length() - 1) != ' ') {
        folded.append(' ');
      }
    }
    return Normalizer.normalize(folded, Normalizer.Form.NFC).strip();
  }
}
