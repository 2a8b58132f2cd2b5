package org.cookbook4j.benchmarks;

/** The median times of both sides of a row, in one process. */
record Score(String name, double ours, double peer) {
  static Score of(Entry entry, int scale) throws Exception {
    Race race = entry.race(scale);
    return new Score(entry.name(), Timer.nanos(race.ours()), Timer.nanos(race.peer()));
  }

  static Score parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Score(fields[0], Double.parseDouble(fields[1]), Double.parseDouble(fields[2]));
  }

  String line() {
    return name + "\t" + ours + "\t" + peer;
  }

  double ratio() {
    return peer / ours;
  }
}
