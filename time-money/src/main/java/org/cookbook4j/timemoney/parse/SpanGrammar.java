package org.cookbook4j.timemoney.parse;

/**
 * What counts as a date in running text. {@link org.cookbook4j.timemoney.grammar.Grammar} explains
 * the notation, and {@link Terminals} the names in capitals. Beside those:
 *
 * <pre>{@code
 * ~  no space here     ',.'  one of these symbols     #4, #1..2  a number of so many digits
 * _  a space here      "a b" one of these words       1..12      a number in this range
 * }</pre>
 *
 * <p>The grammar decides only where a date starts and ends; the readers say what it means, as they
 * do for a whole text. The last five rules are the kinds of {@link Span}, and the longest match
 * wins.
 */
final class SpanGrammar {
  private static final String BOUNDARIES =
      """
      // A date does not start or end inside a word, a longer number, an amount or a path.
      open     = !~ | UNSPACED | !<(LETTERS | NUMBER | NUMBER ~'.,:/-+~' | '$€£¥#%+~\\' | LETTERS ~'.') ;
      close    = !(~LETTERS | ~NUMBER | '%' | ~'.,:/-' ~NUMBER | ~'.' ~LETTERS ~'(' | ~'@' ~LETTERS | ~'~' ~'+') ;
      stop     = END | BREAK | '.,;:!?)]>"|' !(~NUMBER) | _ '-(' ;
      unit     = "percent bytes byte bits kb mb gb tb kib mib gib ms us ns km kg cm mm px dpi hz mhz db
                  dollars euros pounds usd eur gbp mph kph kmh knots psi rpm fps ºc ºf"
               | "thousand million billion" !~'-' | '$€£' !NUMBER | '%' ;
      initial  = CAPITAL "d h m s w y" ~'.' ;
      counted  = INLINE !initial (unit | UNIT | PLURAL | "people men women children of cup inch mile more") ;
      price    = INLINE "per each apiece º" ;
      version  = "v ver version versions release releases build firmware kernel upgrade upgraded
                  update updated bump bumped rev revision section chapter" ':.'? "to from is"? ;
      serial   = ("no nr number id order invoice ref bug ticket issue pr serial account tel phone
                   call closes lp commit" ':.'? | '#') ;
      measure  = "ratio scale score scored odds won lost verse psalm took takes lasted elapsed duration
                  length line lines epoch version uptime runtime pace lap genesis exodus psalms proverbs isaiah
                  romans corinthians acts hebrews revelation page pages mixed diluted remaining timeout
                  dauer dauerte endete pendant durant duree durante duro duracion durata" ("of was is were are time" | ':=')? | "of"
               | "ran runs running waited lasted played" "for" | "won finished completed done ran built solved" "in"
               | "delayed late slower faster" "by" | "a an in" &(#1 ~':' ~#2 ~':') | "ut" ~'-' ;
      ratio    = AT? NUMBER ~':' ~NUMBER INLINE LOWER "ratio aspect scale odds dilution victory defeat"
               | NUMBER ~':' ~NUMBER INLINE "long min mins minutes stunden std minuten"
               | #1 ~':' ~NUMBER INLINE "hours" ;
      quoted   = "price priced valued traded trading sold stood rated" "was is"? ;
      street   = INLINE CAPITAL "street road avenue lane boulevard" ;
      link     = LINK | FILLER !<RANGE ;
      // These words move the date after them in a way that is not read.
      moved    = UNIT (AGO "than" | "ahead short" "of") "the"?
               | FOREIGN ("tag tage woche wochen monat monate jour jours semaine semaines mois dia dias semana
                          semanas mes meses giorno giorni settimana settimane mese mesi dag dagen week weken
                          день дня дней неделю недели месяц месяца"
                          "nach vor apres avant despues antes depois dopo prima na voor после до"
                   | "veille lendemain vortag vorabend vispera vespera vigilia") (link | "du des do della")? ;
      heading  = "section chapter article clause figure step" ;
      on       = "on due until till dated vom am le den el il dia" | WEEKDAY ',.'? ;
      """;

  private static final String DAYS =
      """
      day      = 1..31 (~'-'? SUFFIX)? | ORDINAL ;
      anyDay   = #1..2 (~'-'? SUFFIX)? | ORDINAL ;
      nth      = 1..31 ~SUFFIX ;
      modern   = 1900..2099 ;
      month    = MONTH ;
      // "may" and "march" are verbs, and "ago" and "set" are months in other languages.
      sure     = !(LOWER "may march mar sep dec set out ago") MONTH ;
      weekday  = FULL WEEKDAY | CAPITAL !"sun" WEEKDAY ;
      era      = ERA ~'.'? ;
      hourMark = ~':' ~NUMBER | PERIOD | OCLOCK | ~HOURS | ~'.' ~#2 (~'.' ~#2 | PERIOD) ;

      fullYear = 1900..2039 !unit | #4 !counted | #1..4 ERA | ERA ~'.'? #1..4 ;
      year     = ','? ~'.'? LINK* (fullYear | ''' ~#2) | ~'-/_' ~#4 | _ '-/' _ modern
               | ','? _ INLINE #2 !hourMark &(stop | AT | NUMBER hourMark) ;
      // The 10 of "4 March 10:15" is no day, nor the 7 of "Chapter 7 March 4, 2021".
      dayAfter = ~'.'? _ (nth | day ','? modern | #1 stop) ;
      dayMonth = (anyDay (~'.' | '-/_' | ~'-' ~LINK)? | day LINK LINK?) month !dayAfter ;
      monthDay = month (~'.' | ~'-/_' | ',' &(day ','? modern) | "the")? anyDay !hourMark ;
      named    = dayMonth !(~&#4 !modern) year | monthDay year | START modern day month !year
               | #1..2 ~'-/._'? ~month ~'-/._'? ~#2 | month ~'-' ~#1..2 ~'-' ~#2 | month ~'/' ~#1..2 ~'/' ~#2
               | month ~#6
               | modern LINK? ~'.-/_'? month ~'.-/_'? day !hourMark !counted !year
               | modern LINK day LINK? month
               | "in" modern ','? "on" (dayMonth | monthDay) !year
               | (dayMonth | monthDay) "in" modern !counted
               | (ORDINAL | nth | "last") weekday ("of in" month year? | "of in"? DIRECTION "month")
               | "last" "day_of" (month year? | DIRECTION "month") ;
      yearless = !<heading ((1..31 (~'.' | ~'-/')? | (nth | day LINK LINK?) ) sure | (nth | day "of" | <on day) month
                  | 1..31 month &(stop | AT)) !(dayAfter | street)
               | ORDINAL sure !(~'.'? NUMBER)
               | (&sure | <on | &(month (nth | day AT))) !(<'_' month ~NUMBER | <"in" monthDay counted)
                 monthDay !(INLINE (unit | UNIT) | <(LOWER MONTH NUMBER) counted) ;

      slashed  = #1..2 ~'/' ~#1..2 ~'/' ; dashed = #1..2 ~'-' ~#1..2 ~'-' ; dotted = #1..2 ~'.' ~#1..2 ~'.' ;
      numeric  = (slashed | dashed | !<version dotted | #2 ~'_' ~#2 ~'_') ~modern
               | !<version EXISTS ((slashed | dashed) ~#2 | slashed ~#4 | &#2 dashed ~#1 &(_ | END)
                   | (<on | START | <"date" | <(':' | '([') | FOREIGN) #2 ~'.' ~#2 ~'.' ~#2
                   | <on dotted ~#2 | dotted ~#2 &(','? NUMBER hourMark))
               | 1..31 ~'.' _ 1..12 ~'.' _ modern | 1..31 _ '/' 1..31 '/' modern
               | modern #2 #2 &(NUMBER ~':') | #2 ~'.' _ 1..12 ~'.' _ 1..31 ~'.' &(UNSPACED PERIOD)
               | modern ~'.' _ 1..12 ~'.' _ 1..31 ~'.'?
               | #2 ~':' ~#2 ~':' ~modern &(NUMBER ~':') | modern ~':' ~#2 ~':' ~#2 &(NUMBER ~':')
               | (<on | <(UNIT ANCHOR) | START &(NUMBER '/' NUMBER stop)) !(24..24 '/' 7..7) 1..31 ~'/' ~1..31 !counted
               | 1..31 ~'/' ~1..31 &(AT? NUMBER (~':' ~#2 | PERIOD))
               | (#2 ~'-' ~#2 | #1..2 ~'.' ~#1..2 ~'.') &(_ #2 ~':' ~#2 ~':')
               | <on 1..31 ~'.' ~1..12 ~'.' ;
      // 1.3.20190203-1 and 4.7+git20201010 are versions.
      inVersion = serial | NUMBER '.' | '+~' LETTERS? ;
      versionEnd = ~LETTERS !<(T | "z") | ~'.-' ~NUMBER | ~'+~' | ~':' ~LETTERS ;
      // These shapes are dates even inside a file name or a version.
      iso      = (modern | EXISTS &#4 0..2999 | 9999..9999) (~'-' ~#1..2 ~'-' | ~'/' ~#1..2 ~'/') ~#1..2 ERA?
               | modern (~'.' ~#2 ~'.' | ~'_' ~#2 ~'_') ~#2
               | !<version EXISTS modern ~'.' ~#1..2 ~'.' ~#1..2 close
               | modern ~'-'? ~"w" ~(#2 (~'-' ~#1)? | #3)
               | (modern ~'-' ~#3 | #7) &(~T ~NUMBER)
               | &#8 COMPACT !<(inVersion NUMBER) (&(~'._-' ~COMPACT_TIME !(~'.-' ~#1..2) | ~'-' ~#2 ~':') | !versionEnd) ;
      asian    = (ERA? #1..4 YEARS)? #1..2 MONTHS #1..2 DAYS ;

      // A move from another date.
      count    = #1..9 (~'.' ~NUMBER)? | CARDINAL | ARTICLE | QUARTERS ;
      length   = count AND_A_HALF? UNIT (~'.' &(NUMBER | AGO))? AND_A_HALF? ;
      lengths  = ROUGHLY? '~'? length (','? "and"? length)* ;
      // "Started in 5 seconds" and "the last week" tell how long, not when.
      ago      = !<(NUMBER | CARDINAL | "hundred thousand million" "and"? | "quarter quarters third" "of")
                 (lengths AGO !"than" | FOREIGN_LENGTH)
               | !<(PAST_VERB | "once twice times runs completes boots" | NUMBER (UNIT | UNKNOWN))
                 "in" !((#4 | NUMBER '.' NUMBER) ~UNIT) lengths ('''? "time")? !"of" ;
      period   = !<"the a my our your his her their its" !("this" "day")
                 (DIRECTION (LONG_UNIT | "weekday") | FOREIGN_PERIOD)
                 !("of" | ~''' ~"s") ;
      someday  = "every each any a one that good black cyber easter palm ash holy whit following first
                  second third fourth usa guten la esta una chaque jeden cada" | ''' ~"s" "last"? ;
      relative = !<someday (NAMED_DAY !<(START "today" &("is" | ''')) | FOREIGN_DAY | FOREIGN_WEEKDAY
                   | !<"the" DIRECTION weekday | DIRECTION WEEKDAY &stop | weekday (','? "of"? period)?
                   | period "on am"? weekday | <"on" WEEKDAY &stop)
               | (nth | ORDINAL) "of day_of" period | "this_time" (NAMED_DAY | period | DIRECTION weekday) | "now" ('+-' lengths) ;
      dayOnly  = <(on | "by from since before after") "the" nth &(stop | AT) | weekday ','? "the" nth &(stop | AT) ;

      lead     = WEEKDAY ~'.'? (',' | '-')? LINK? ;
      trail    = '(' WEEKDAY ')' | (FOREIGN LINK? ~'.')? ','? INLINE (FULL | &(WEEKDAY (stop | NUMBER hourMark))) WEEKDAY !(','? (day month | month day | numeric | iso)) ;
      written  = (DIRECTION? lead PART_OF_DAY? | NAMED_DAY ','? lead?)?
                 (named | yearless (','? "of"? period)? | numeric | iso | asian) trail? ;
      date     = ((lengths | "the"? "day") ANCHOR "the"? | lengths "ago" INLINE &NAMED_DAY)? (written | relative | dayOnly) ;
      """;

  private static final String TIMES =
      """
      fraction = ~'.' ~NUMBER | ~',:' ~(#3 | #6 | #9) ;
      seconds  = #1..2 ~':' ~#1..2 ~':' ~#1..2 fraction? ;
      minutes  = #1..2 ~':' ~#2 ;
      valid    = 0..23 ~':' ~&#2 0..59 | 24..24 ~':' ~0..0 ;
      points   = 0..23 ~'.' ~&#2 0..59 (~'.' ~#2 fraction?)? ;
      labelled = 0..24 HOURS (0..59 (MINUTES (0..59 SECONDS?)?)? | "半")? ;
      // "pm2" is a name, but "PM3:00" is a time.
      dayHalf  = PERIOD !(~NUMBER !(~':' | HOURS | ~'.' ~#2)) ;
      // The dot of "p.m." is part of the time, but after "pm" it may end the sentence.
      dot      = ~'.' &_ (!<("am pm" '.') | !END &(!CAPITAL | ZONE)) ;
      amPm     = dayHalf !<PART_OF_DAY !<NAMED_DAY dot? ;
      spoken   = !BARE dayHalf | "noon midnight" ;
      hour     = 1..12 | CARDINAL ;
      // These are times wherever they stand.
      clock    = (seconds | minutes | points) (OCLOCK? spoken | OCLOCK | ~LETTER_PERIOD)
               | (minutes | seconds) (HOURS | amPm)?
               | (#1..2 | CARDINAL | #3 | #4 !<modern) amPm | hour OCLOCK spoken? | &(0..24 OCLOCK) labelled spoken?
               | NAMED_HOUR | 12..12 NAMED_HOUR | HALF_PAST hour spoken?
               | (UNSPACED | FOREIGN) PERIOD ~'.'? (seconds | minutes | points | labelled)
               | UNSPACED_LABEL &(NUMBER HOURS NUMBER | NUMBER "時 시" !"間 간") labelled
               | FOREIGN 0..23 ~HOURS ~&#2 0..59 !MINUTES ;
      // These are times only after "at".
      told     = !(<quoted AT NUMBER !(~':' | spoken | OCLOCK)) AT ~'.'? (clock | points HOURS? !(counted | price) | labelled spoken? !(<UNIT ("of" | AGO))
                   | hour (spoken | ~LETTER_PERIOD) | #4 HOURS
                   | (0..24 | CARDINAL) &(END | '.!?' !(~NUMBER) | NAMED_DAY | "on" | ','? weekday | FOREIGN_DAY) !<(''' "m" AT NUMBER)) ;
      // These are times only after a date.
      stamp    = ~T ~(seconds | minutes (~'.,' ~NUMBER)? | (#2 | #4 | #6 | #9) (~'.,' ~NUMBER)?
                   | #2 ~'-_' ~#2 (~'-_' ~#2 (fraction | ~'-' ~#3)?)?)
               | ~'_-.' ~COMPACT_TIME !(~'/-' ~#1..2 ~'/-') | <COMPACT _ &#6 COMPACT_TIME
               | (~'_-.' ~'-'? | ','? _) INLINE 0..23 (~'.' ~#2 ~'.' | ~'-' ~#2 ~'-' | ~'_' ~#2 ~'_') ~#2 fraction? amPm?
               | ~'_' ~0..23 ~'-.' ~#2 | ~'_' ~labelled ;
      beside   = clock | #4 HOURS | amPm minutes | 1..12 ~&LOWER LETTER_PERIOD | 13..23 ~"h" | DOTS points
               | AT (0..24 | CARDINAL) !(counted | price | CARDINAL | CAPITAL UNKNOWN | '$€£') | &(NUMBER HOURS NUMBER MINUTES NUMBER) labelled
               | (FOREIGN | UNSPACED_LABEL | &(NUMBER ~HOURS ~#2 !MINUTES)) labelled spoken?
               | FOREIGN points HOURS? &(stop | ZONE) ;

      offset   = '+-' ~(#2 ~':' ~#2 (~':' ~#2)? | #4 | #2 | #1 ~':' ~#2 | <(UTC '+-') (#1 | #3)) ;
      zoneName = ZONE | LONG_ZONE ;
      remark   = '(' (zoneName | UTC offset) ')' | ~'[' ZONE ']' ;
      zone     = (INLINE zoneName (~offset | <UTC offset)? | ~&'+' offset
                  | ~&('-' #4) offset | _ INLINE &('+-' (#4 | #2 ~':' ~#2) | '+' #2 (stop | modern)) offset zoneName?
                  | "with_timezone with_time_zone" offset | remark) remark? ;
      // 10:00-11:00 is a range, unless the time has seconds or a T.
      western  = ~&'-' offset !<(#2 ':' #2 ':' #2) remark? ;
      to       = RANGE | '-~' ;
      runsOn   = (RANGE !<"and" | '-') 1..12 &(stop | AT) !hourMark | ~'-' ~(clock | points) ;
      time     = (told | beside) zone? !runsOn | seconds amPm? western ;
      joiner   = (INLINE ('(' | ~'.'? (',' | '-@/|:_' | ~'.')? "exactly"?) | FOREIGN ~'.'? LINK ~'.'? (LINK | ',')? | &AT) ;
      lateYear = ','? INLINE (1900..2039 !unit | modern !counted) close ;

      lone     = !(AT #1 ~'.' !ROUND | points ~LETTER_PERIOD | minutes ~':' ~#1)
                 (told | &(NUMBER (spoken | OCLOCK) | valid | !NUMBER | #3..4 | NUMBER (HOURS | ~'.')) clock
                   | START hour spoken | T ~valid) ;
      // "John 3:16" and "a ratio of 1:10" are no times.
      likely   = !minutes | &(minutes (~':' | PERIOD | OCLOCK | ZONE)) | &#2 | &(NUMBER ':' ROUND) | START
               | <"by until till from to around before after since between and" ;
      alone    = !<(('.' LETTERS | ':') ~':' | _ '-' ~) likely !(<measure !AT NUMBER (':' | ~HOURS) | ratio)
                 lone zone? !runsOn | !<measure &valid seconds western ;
      """;

  private static final String SPANS =
      """
      dated    = date (joiner time | stamp (zone | western)? | PART_OF_DAY (joiner time)?
                   | <(MONTH NUMBER) ','? INLINE (seconds | minutes) zone? lateYear zone?)?
               | lead? PART_OF_DAY? alone (',' | '-')? (INLINE | link) link? link? date PART_OF_DAY? !(joiner time | stamp)
               | PART_OF_DAY "of" date (joiner time)? ;
      exact    = (open | &iso !<(NUMBER '.') | !<('#' | NUMBER) &(modern '-' #2 '-' #2 | COMPACT))
                 (iso (stamp (zone | western)? | joiner time)? !(~'.' ~#1..2 ~'.' ~NUMBER)
                  | &#12..17 COMPACT !<(inVersion NUMBER) fraction? (zone | western | ~'+-' ~#3)? !versionEnd)
               | "date(" '-'? #9..15 offset? ')' ;
      // A text that is nothing else may be terser.
      whole    = START ("now" | FOREIGN_NOW | ('+-' | "after") lengths ('+-' lengths)* | DIRECTION UNIT
                   | WEEKDAY | month | #4 #1..2 #1..2 | 1..12 ~LETTER_PERIOD) '.'? END ;
      monthOf  = (sure ~'.'? ','? LINK? | month) ~'-/_'? (modern !unit | ''' ~#2)
               | FULL sure (1000..1899 !counted | #1..4 ERA) | sure "of"? period | sure 60..99 &stop
               | sure ~''' ~modern | modern ERA? ~'-/.'? (FULL sure | sure &stop) !(~'.'? NUMBER)
               | !<(version | serial | CAPITAL LETTERS ~'-') (1..12 ~'/' ~modern | modern ~'-/' ~&#2 1..12 !<SEASON)
               | ERA? #4 YEARS #1..2 MONTHS
               | <"in since until during" CAPITAL FULL month !(CAPITAL UNKNOWN | ~''') ;

      DAY      = open !<moved (dated | ago (joiner time)? | period (joiner time)? | monthOf) (close | <(':' #2 ':' #2))
               | !<moved exact | whole ;
      TIME     = open alone close ;
      // "In 1990" may or may not be the year of a date elsewhere in the text.
      YEAR     = "in" modern close !counted ;
      // "Evening" may or may not belong to a time elsewhere in the text.
      PART     = open PART_OF_DAY close ;
      // Ranges whose ends are no dates alone, and words that move a date in a way that is not read.
      days     = day (',' day)* (to | '&/') "the"? day ;
      UNCLEAR  = open (
                   lead? days ~'.'? LINK? LINK? month year? | lead? month ~'.'? days !hourMark !counted !month year?
                 | (day ~'.' to day ~'.') month year? | #1..2 MONTHS #1..2 DAYS to #1..2 DAYS
                 | sure (to | '/&') month year | <"every each" weekday (joiner time)?
                 | (weekday | UNIT) ("after" "next" | "before" "last") | weekday ("week fortnight last" | "after before" "that") &stop
                 | date INLINE ("plus minus" | _ '+' _) lengths | lengths "after before" clock
                 | (dayMonth | monthDay) ','? 2200..9998 INLINE LOWER UNKNOWN
                 | DIRECTION weekday "of in" (period | "the" UNIT) | "last" "day_of" (monthOf | sure)
                 | yearless CARDINAL ("thousand hundred" | CARDINAL)
                 | FOREIGN NUMBER UNKNOWN "nach vor apres avant despues antes dopo prima depois после до" link? link? written
                 | <moved dated | NAMED_DAY "week fortnight" &stop
                 | yearless ','? INLINE (count "year years" AGO | "the" "year" "before after" &stop | LETTERS "jahres")
                 | FOREIGN dayMonth (',' #4 INLINE PLURAL | !modern #4 INLINE CAPITAL UNKNOWN)
                 | AT "halb viertel dreiviertel half"
                 | (DIRECTION | "mid early late") ~'-'? CAPITAL month !(NUMBER | ~'.' NUMBER)
                 | "between"? (0..24 | minutes | points) to (hour | minutes | points) (amPm | OCLOCK | spoken)
                 | (told | lone) runsOn
                 | (#1..2 | CARDINAL | "quarter") UNIT? "past after before" (hour (amPm | OCLOCK) | NAMED_HOUR)
                 | AT (CARDINAL | #1..2) UNIT? "past to" hour | AT CARDINAL CARDINAL
                 | (UNIT | weekday | "night eve morning evening weekend weekends weekdays") (ANCHOR !<"from" | "following preceding") "the"? (written | relative)
                 | (count | "few several") UNKNOWN? UNIT (ANCHOR | "on") "the"? relative
                 | count UNKNOWN UNIT ANCHOR "the"? written
                 | (<"within" count UNKNOWN? UNIT | <"eve") "of" &("the"? (written | relative))
                 | <"end beginning start middle" "of" &(monthOf | period) | <"from between" modern to &(monthOf | written)
                 | (dayMonth | monthDay) (','? INLINE #3 &(stop | "in by and the was when at")
                     | ','? "of in"? ("the" ("following preceding same" | DIRECTION) | "that") "year")
                 | ("few several some many" | #1..2 to count) UNIT AGO
                 | lead? (dayMonth | monthDay) (','? #4 (counted | "be") !<(1900..2039 PLURAL) !<(1900..2039 "people of men women children more")
                     | ','? #2 "we i he she they it by in and the was is")
                 | lead? yearless (seconds | minutes) modern counted
                 ) ;
      """;

  static final String TEXT = BOUNDARIES + DAYS + TIMES + SPANS;

  private SpanGrammar() {}
}
