#!/usr/bin/env python3
"""Writes the table of holidays that time-money ships, from python-holidays.

Usage: tools/holidays/generate.py, with a Python that has the package `holidays`.
The method and the format are in docs/holiday-data.md.
"""
import importlib.metadata
import re
import shutil
import warnings
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby, pairwise
from pathlib import Path

import holidays
import holidays.countries
import holidays.financial
from holidays.registry import COUNTRIES, FINANCIAL

ROOT = Path(__file__).resolve().parents[2]
TABLE = ROOT / "time-money/src/main/resources/org/cookbook4j/timemoney/holiday/table"
YEARS = range(2000, 2100)
WEEKDAYS = "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY".split()

# The lists below were made for this release. Go through them again for another.
VERSION = "0.93"

# These governments add or move days off by a yearly decree. Each has the last year whose decree the source holds.
# A code that ends with a hyphen stands for the parts of a country, without the country.
LAST_DECREE = {
    "AR": 2026, "AZ": 2025, "BY": 2026, "CI": 2025, "CN": 2026, "ES-": 2026, "HU": 2026, "KG": 2025, "KZ": 2025,
    "MM": 2026, "PH": 2026, "RU": 2025, "TH": 2026, "UZ": 2026, "VN": 2024,
    "BD": 1999,  # The source has its fixed days alone, and neither Eid.
}

# Sweden's list would otherwise have every Sunday, and Palestine's would not mark its estimates.
OPTIONS = {"SE": {"include_sundays": False}, "PS": {"islamic_show_estimated": True}}

# These go on when the source has no more dates for Matariki, and for California's Diwali.
NEVER_CUT_SHORT = {"NZ", "US"}

# The source knows the euro's payment system by other names.
ALIASES = {"TARGET": "XECB"}


def amend(code, year, days):
    """Corrects the days that are known to be wrong in this release."""
    country = code.split("-")[0]
    if country == "IN":
        # The central government closes for Holi every year, and chooses some other days anew for each.
        optional = holidays.India(years=year, categories="optional", language="en_US")
        for name in ["Holi"] + ["Ram Navami"] * (year in (2024, 2026)):
            for day in optional.get_named(name, lookup="exact"):
                days[day].add(name)
        if year == 2024:
            days[date(2024, 3, 8)].discard("Maha Shivaratri")
        if year in (2025, 2026) and not any("Ambedkar" in name for name in days[date(year, 4, 14)]):
            days[date(year, 4, 14)].add("Dr. B. R. Ambedkar's Jayanti")
    if country == "CO" and year >= 2026:
        feast = date(year, 7, 9)
        days[feast + timedelta(-feast.weekday() % 7)].add("Our Lady of the Rosary of Chiquinquirá")
    if code == "PT-30" and year >= 2025:
        days[date(year, 4, 2)].add("Autonomy Day")
    if country == "ZA" and year == 2026:
        days[date(2026, 11, 4)].add("Municipal elections")


def weekend_on(code, source, day):
    # The source gives Libya no weekend of its own; CLDR does.
    return {4, 5} if code == "LY" else source._get_weekend(day)


@dataclass
class Region:
    code: str
    source: holidays.HolidayBase
    names: dict  # The names of each day off.
    unmoved: dict  # The same, if no holiday were moved.
    years: range


def load(entity, code, part):
    def populate(observed):
        source = entity(subdiv=part, language="en_US", observed=observed, expand=False, **OPTIONS.get(code, {}))
        warned = set()
        for year in YEARS:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                source._populate(year)
            if caught:
                warned.add(year)
        return source, defaultdict(set, {day: set(source.get_list(day)) for day in source}), warned

    source, names, warned = populate(observed=True)
    years = [year for year in YEARS if source.start_year <= year <= source.end_year and year not in warned]
    last = years[-1] if code in NEVER_CUT_SHORT else min(years[-1], last_full_year(names))
    years = range(years[0], last + 1)
    full_code = f"{code}-{part.upper()}" if part else code
    for year in years:
        amend(full_code, year, names)
    return Region(full_code, source, names, populate(observed=False)[1], years)


def plain(name):
    return re.sub(r" \((observed|estimated|observed, estimated)\)", "", name)


def last_full_year(names):
    """No law ends a holiday decades ahead, so a yearly one that stops there has run out of dates in the source."""
    years_of = defaultdict(set)
    for day, day_names in names.items():
        for name in day_names:
            years_of[plain(name)].add(day.year)
    ends = [max(years) for years in years_of.values() if years >= set(range(max(years) - 7, max(years)))]
    return min((end for end in ends if 2030 <= end < YEARS[-1] - 3), default=YEARS[-1])


def own_date(region, name, observed, taken):
    """Finds the holiday for which a day is observed: the nearest of its name, and one in a weekend first."""
    near = [observed + timedelta(shift) for shift in range(-10, 11) if shift]
    found = [day for day in near if name in region.unmoved.get(day, ()) and (name, day) not in taken]
    return min(found, key=lambda day: (not region.source._is_weekend(day), abs(day - observed)), default=None)


def days_off(region):
    """Yields each day off with its holiday's name, own date and observed date."""
    listed = sorted((day, name) for day, names in region.names.items() for name in names)
    moves = {}
    alone = []
    for day, name in listed:
        own_name = name.replace(" (observed)", "").replace("(observed, ", "(")
        origin = own_date(region, own_name, day, moves) if own_name != name else None
        if origin:
            moves[own_name, origin] = day
            yield day, own_name, origin, day
        else:
            alone.append((day, name))
    for day, name in alone:
        yield day, name, day, moves.get((name, day), day)


def weekends(region):
    """Yields the first day of each period with one weekend."""
    first, last = date(region.years[0], 1, 1), date(region.years[-1], 12, 31)
    varies = type(region.source)._get_weekend is not holidays.HolidayBase._get_weekend
    days = (first + timedelta(n) for n in range((last - first).days + 1 if varies else 1))
    for weekend, period in groupby(days, lambda day: sorted(weekend_on(region.code, region.source, day))):
        yield next(period), " ".join(WEEKDAYS[day] for day in weekend)


def facts(region):
    """Yields the fields of a line of the table, and one of that line's dates or years."""
    country, _, part = region.code.partition("-")
    last_decree = LAST_DECREE.get(country, LAST_DECREE.get(f"{country}-") if part else None)
    for year in region.years:
        yield ("known",), year
        if last_decree and year > last_decree:
            yield ("undecreed",), year
    for day, weekend in weekends(region):
        yield ("weekend", weekend), day
    for day in getattr(region.source, "weekend_workdays", ()):
        if day.year in region.years and region.source._is_weekend(day):
            yield ("workday",), day
    for day, name, own, observed in days_off(region):
        if day.year in region.years:
            yield ("holiday", name, str((own - day).days), str((observed - day).days)), day
            if "estimated" in name:
                yield ("estimated",), day.year


def series(values):
    """The gaps between dates repeat, so they take little room in a jar."""
    gaps = (later - earlier for earlier, later in pairwise(values))
    return " ".join([str(values[0]), *(str(getattr(gap, "days", gap)) for gap in gaps)])


def table(entity, code):
    regions = [load(entity, code, part) for part in (None, *entity.subdivisions)]
    holders = defaultdict(set)
    for region in regions:
        for fact in facts(region):
            holders[fact].add(region.code)
    lines = defaultdict(list)
    for (fields, value), codes in holders.items():
        lines[fields, "*" if len(codes) == len(regions) else ",".join(sorted(codes))].append(value)
    yield "regions\t" + ",".join(sorted(region.code for region in regions))
    for ((kind, *details), codes), values in sorted(lines.items()):
        yield "\t".join([kind, codes, series(sorted(values)), *details])


def write(name, lines):
    (TABLE / name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8", newline="\n")


def write_credit():
    package = importlib.metadata.distribution("holidays")
    credit = f"The files in this folder were generated from python-holidays {VERSION}, https://github.com/vacanza/holidays."
    write("LICENSE", [credit, "", package.read_text("licenses/LICENSE").strip()])
    write("CONTRIBUTORS", package.read_text("licenses/CONTRIBUTORS").splitlines())


def main():
    if holidays.__version__ != VERSION:
        raise SystemExit(f"This script's lists were made for python-holidays {VERSION}, not {holidays.__version__}.")
    shutil.rmtree(TABLE, ignore_errors=True)
    TABLE.mkdir(parents=True)
    write_credit()
    aliases = dict(ALIASES)
    for name, code, *_ in COUNTRIES.values():
        write(f"{code}.tsv", table(getattr(holidays.countries, name), code))
    for name, code, *others in FINANCIAL.values():
        write(f"{code}.tsv", table(getattr(holidays.financial, name), code))
        aliases.update((other, code) for other in others if other.isupper())
    for alias, code in aliases.items():
        write(f"{alias}.tsv", [f"see\t{code}"])


if __name__ == "__main__":
    main()
