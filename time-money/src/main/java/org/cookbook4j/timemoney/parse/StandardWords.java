package org.cookbook4j.timemoney.parse;

import java.util.Map;

/** The words that every parser knows: English, ISO 8601's letters, and the CJK date words. */
final class StandardWords {
  private static final String FIRST_TO_NINTH =
      "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth";

  private static final String ONE_TO_NINE = "one|two|three|four|five|six|seven|eight|nine";

  private StandardWords() {}

  static Vocabulary create() {
    Vocabulary words = new Vocabulary();
    addCalendar(words);
    addClock(words);
    addNumbers(words);
    addRelative(words);
    addCjk(words);
    ZoneAbbreviations.addTo(words);
    return words;
  }

  private static void addCalendar(Vocabulary words) {
    words.defineSeries(
        Meaning.MONTH,
        1,
        "january,jan|february,feb,febr|march,mar|april,apr|may|june,jun|july,jul|august,aug"
            + "|september,sep,sept|october,oct|november,nov|december,dec");
    words.defineSeries(Meaning.ROMAN_MONTH, 1, "i|ii|iii|iv|v|vi|vii|viii|ix|x|xi|xii");
    words.defineSeries(
        Meaning.WEEKDAY,
        1,
        "monday,mon|tuesday,tue,tues|wednesday,wed,weds|thursday,thu,thur,thurs|friday,fri"
            + "|saturday,sat|sunday,sun");
    words.define(
        Meaning.FULL_NAME,
        "january,february,march,april,may,june,july,august,september,october,november,december,"
            + "monday,tuesday,wednesday,thursday,friday,saturday,sunday");
    words.define(Meaning.ERA, 0, "ad,a.d,ce,c.e,anno domini");
    words.define(Meaning.ERA, Draft.BEFORE_COMMON_ERA, "bc,b.c,bce,b.c.e,before christ");
    words.define(Meaning.LINK, "of,the,day of,in the year");
    words.define(Meaning.DAY_OF, "day of");
    // "D:" opens a date in a PDF file, and RFC 9557 may name the calendar.
    words.define(
        Meaning.FILLER,
        "on,and,in,exactly,sharp,with timezone,with time zone,d:,u-ca=iso8601,u-ca=gregory");
    words.define(Meaning.RANGE, "and,or,to,through,thru,until,till,til");
    words.define(Meaning.TIME_MARK, "t");
    words.define(Meaning.WEEK_MARK, "w");
    words.define(Meaning.EPOCH_MARK, "date(");
  }

  private static void addClock(Vocabulary words) {
    words.define(Meaning.AT, "at,at about,at around");
    words.define(Meaning.DAY_PERIOD, DayPeriod.AM.index(), "am,a.m,a. m,in the morning");
    words.define(
        Meaning.DAY_PERIOD, DayPeriod.PM.index(), "pm,p.m,p. m,in the afternoon,in the evening");
    words.define(Meaning.DAY_PERIOD, DayPeriod.NIGHT.index(), "at night,tonight,last night");
    words.define(Meaning.DAY_PERIOD, DayPeriod.AM.index(), "morning,this morning");
    words.define(
        Meaning.DAY_PERIOD, DayPeriod.PM.index(), "afternoon,evening,this afternoon,this evening");
    words.define(Meaning.DAY_PERIOD, DayPeriod.NIGHT.index(), "night");
    words.define(Meaning.BARE_PART_OF_DAY, "morning,afternoon,evening,night");
    words.define(Meaning.PART_OF_DAY, "morning,afternoon,evening,night,at night");
    words.define(Meaning.PART_OF_DAY, "in the morning,in the afternoon,in the evening");
    words.define(Meaning.DAY_PERIOD_LETTER, DayPeriod.AM.index(), "a");
    words.define(Meaning.DAY_PERIOD_LETTER, DayPeriod.PM.index(), "p");
    words.define(Meaning.NAMED_HOUR, 12, "noon,midday");
    words.define(Meaning.NAMED_HOUR, 0, "midnight");
    words.define(Meaning.MINUTES_FROM_HOUR, 30, "half past");
    words.define(Meaning.MINUTES_FROM_HOUR, 15, "quarter past,a quarter past");
    // "Five to six" and "ten to twelve" may be ranges, so only "past" takes these counts.
    Map.of("five", 5, "ten", 10, "twenty", 20, "twenty-five", 25, "twenty five", 25)
        .forEach(
            (count, minutes) ->
                words.define(
                    Meaning.MINUTES_FROM_HOUR,
                    minutes,
                    count + " past," + count + " minutes past"));
    words.define(Meaning.MINUTES_FROM_HOUR, -15, "quarter to,a quarter to");
    words.define(Meaning.LABEL, Field.HOUR.index(), "h,hr,hrs,hours,o'clock,oclock,o clock");
    words.define(Meaning.LABEL, Field.MINUTE.index(), "m,min");
    words.define(Meaning.LABEL, Field.SECOND.index(), "s,sec");
  }

  private static void addNumbers(Vocabulary words) {
    words.define(Meaning.ORDINAL_SUFFIX, "st,nd,rd,th,ˢᵗ,ⁿᵈ,ʳᵈ,ᵗʰ,º");
    words.defineSeries(
        Meaning.ORDINAL,
        1,
        FIRST_TO_NINTH
            + "|tenth|eleventh|twelfth|thirteenth|fourteenth|fifteenth|sixteenth|seventeenth"
            + "|eighteenth|nineteenth|twentieth");
    words.defineSeries(
        Meaning.ORDINAL, 21, FIRST_TO_NINTH.replaceAll("\\w+", "twenty-$0,twenty $0"));
    words.defineSeries(Meaning.ORDINAL, 30, "thirtieth|thirty-first,thirty first");
    words.defineSeries(
        Meaning.CARDINAL,
        1,
        ONE_TO_NINE
            + "|ten|eleven|twelve|thirteen|fourteen|fifteen"
            + "|sixteen|seventeen|eighteen|nineteen|twenty");
    int tens = 20;
    for (String name : "twenty thirty forty fifty sixty seventy eighty ninety".split(" ", -1)) {
      words.define(Meaning.CARDINAL, tens, name);
      words.defineSeries(
          Meaning.CARDINAL, tens + 1, ONE_TO_NINE.replaceAll("\\w+", name + "-$0," + name + " $0"));
      tens += 10;
    }
    words.defineSeries(
        Meaning.QUARTERS,
        1,
        "quarter of an,a quarter of an|half a,half an,a half|three quarters of an");
    words.define(Meaning.QUARTERS, 8, "a couple of,a couple");
    words.define(Meaning.AND_A_HALF, "and a half");
    words.define(Meaning.ARTICLE, "a,an");
  }

  private static void addRelative(Vocabulary words) {
    words.defineSeries(
        Meaning.NAMED_DAY,
        -1,
        "yesterday,last night"
            + "|today,from today,tonight,this morning,this afternoon,this evening|tomorrow,tmrw");
    words.define(Meaning.NOW, "now,right now,just now,this time");
    words.defineSeries(
        Meaning.DIRECTION, -1, "last,previous,past,this past|this|next,coming,this coming");
    words.define(Meaning.SPAN_PREFIX, 1, "in,after");
    words.define(Meaning.SPAN_END, "time");
    words.define(Meaning.ROUGHLY, "about,around,approximately,approx,roughly");
    words.define(Meaning.ANCHOR, 1, "after,from");
    words.define(Meaning.ANCHOR, -1, "before,prior to");
    words.define(Meaning.WORKING_DAY, "weekday");
    words.define(Meaning.SPAN_SUFFIX, 1, "from now,from today,later,hence");
    words.define(Meaning.SPAN_SUFFIX, -1, "ago,earlier");
    words.define(Meaning.SECONDS, 1, "second,seconds,sec,secs,s");
    words.define(Meaning.SECONDS, 60, "minute,minutes,min,mins,m");
    words.define(Meaning.SECONDS, 3600, "hour,hours,hr,hrs,h");
    words.define(Meaning.DAYS, 1, "day,days,d");
    words.define(Meaning.DAYS, 7, "week,weeks,wk,wks,w");
    words.define(Meaning.DAYS, 14, "fortnight,fortnights");
    words.define(Meaning.MONTHS, 1, "month,months,mo,mos");
    words.define(Meaning.MONTHS, 3, "quarter,quarters,qtr,qtrs");
    words.define(Meaning.MONTHS, 12, "year,years,yr,yrs,y");
    words.define(Meaning.MONTHS, 120, "decade,decades");
  }

  private static void addCjk(Vocabulary words) {
    words.defineSeries(Meaning.LABEL, Field.YEAR.index(), "年,년|月,월|日,号,號,일|時,时,点,點,시|分,분|秒,초");
    for (int day = 1; day <= 7; day++) {
      String chinese = "星期_,周_,週_,礼拜_,禮拜_".replace('_', "一二三四五六日".charAt(day - 1));
      String japanese = "_,_曜,_曜日".replace('_', "月火水木金土日".charAt(day - 1));
      String korean = "_,_요일".replace('_', "월화수목금토일".charAt(day - 1));
      words.define(Meaning.WEEKDAY, day, String.join(",", chinese, japanese, korean));
      words.define(
          Meaning.FULL_NAME, String.join(",", chinese, japanese.substring(2), korean.substring(2)));
    }
    words.define(Meaning.WEEKDAY, 7, "星期天");
    words.define(Meaning.LINK, "の");
    words.define(Meaning.RANGE, "至,到,から,부터");
    words.define(Meaning.DAY_PERIOD, DayPeriod.AM.index(), "上午,早上,凌晨,清晨,午前,오전");
    words.define(Meaning.DAY_PERIOD, DayPeriod.PM.index(), "下午,傍晚,午後,오후");
    words.define(Meaning.DAY_PERIOD, DayPeriod.MIDDAY.index(), "中午");
    words.define(Meaning.DAY_PERIOD, DayPeriod.NIGHT.index(), "晚上,晚");
    words.defineSeries(Meaning.NAMED_DAY, -1, "昨天,昨日,어제|今天,今日,오늘|明天,明日,내일");
    words.define(Meaning.ERA, 0, "公元,西元,西暦,서기");
    words.define(Meaning.ERA, 1867, "明治");
    words.define(Meaning.ERA, 1911, "大正,民國,民国,中華民國");
    words.define(Meaning.ERA, 1925, "昭和");
    words.define(Meaning.ERA, 1988, "平成");
    words.define(Meaning.ERA, 2018, "令和");
  }
}
