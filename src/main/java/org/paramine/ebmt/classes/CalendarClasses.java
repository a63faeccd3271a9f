package org.paramine.ebmt.classes;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.paramine.text.LanguagePair;
import org.paramine.text.token.Preparation;

/** The classes of months, weekdays and dates, from Java's data on how languages write them. */
public final class CalendarClasses {
  /** A leap year, which is written out and then replaced by any number. */
  private static final int YEAR = 1988;

  private final Side source;
  private final Side target;
  private final Set<Member> members = new LinkedHashSet<>();

  private record Side(Locale locale, Preparation preparation) {
    List<String> tokens(String text) {
      return preparation.prepareInside(text).stream()
          .map(
              token ->
                  token.equals("" + YEAR) ? Member.reference(EquivalenceClasses.NUMBER) : token)
          .toList();
    }
  }

  private CalendarClasses(Side source, Side target) {
    this.source = source;
    this.target = target;
  }

  /** None if either language is unknown to Java. */
  public static List<Member> of(LanguagePair languages, Preparation source, Preparation target) {
    var classes =
        new CalendarClasses(
            new Side(languages.source().locale(), source),
            new Side(languages.target().locale(), target));
    List<Locale> regions = regions(classes.source.locale);
    if (!regions.isEmpty() && !regions(classes.target.locale).isEmpty()) {
      classes.addNames();
      classes.addDates(regions);
    }
    return List.copyOf(classes.members);
  }

  private static List<Locale> regions(Locale language) {
    return Arrays.stream(Locale.getAvailableLocales())
        .filter(locale -> !locale.getLanguage().isEmpty())
        .filter(locale -> locale.getLanguage().equals(language.getLanguage()))
        .sorted(Comparator.comparing(Locale::toLanguageTag))
        .toList();
  }

  private void addNames() {
    for (Month month : Month.values()) {
      add(
          "month",
          month.getDisplayName(TextStyle.FULL_STANDALONE, source.locale),
          month.getDisplayName(TextStyle.FULL_STANDALONE, target.locale));
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      add(
          "weekday",
          day.getDisplayName(TextStyle.FULL, source.locale),
          day.getDisplayName(TextStyle.FULL, target.locale));
    }
  }

  /** Reads a date as any region of the source language writes it. */
  private void addDates(List<Locale> regions) {
    DateTimeFormatter format = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
    LocalDate first = LocalDate.ofYearDay(YEAR, 1);
    for (LocalDate day : first.datesUntil(first.plusYears(1)).toList()) {
      String translation = day.format(format.withLocale(target.locale));
      regions.stream()
          .map(region -> day.format(format.withLocale(region)))
          .distinct()
          .forEach(date -> add("date", date, translation));
    }
  }

  private void add(String className, String text, String translation) {
    var member = new Member(className, source.tokens(text), target.tokens(translation));
    // A year that is glued to its neighbours cannot be replaced.
    if (Member.references(member.source()).equals(Member.references(member.target()))) {
      members.add(member);
    }
  }
}
