package io.kasen.core.study.spreadsheet;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a header row, such as {@code 深度(m)}.
 *
 * @param key its name, without case, width, spaces or unit
 * @param unit empty if it has none
 */
record Heading(int index, String text, String key, String unit) implements Serializable {
  private static final Pattern BRACKETED = Pattern.compile("([^(\\[〔【]*)[(\\[〔【](.*)[)\\]〕】]");
  private static final Pattern DATUM =
      Pattern.compile("(?i)^(?:T\\.?P|E\\.?L|G\\.?L)\\.?\\s*[-+]?\\s*(?=c?m$)");
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final Set<String> REMARKS =
      Set.of("備考", "摘要", "メモ", "note", "notes", "remark", "remarks", "comment", "comments");
  private static final Map<String, String> SPELLINGS = spellings();

  static Heading of(int index, String text) {
    String plain = text.length() > 200 ? "" : fold(text);
    Matcher parts = BRACKETED.matcher(plain);
    return parts.matches()
        ? new Heading(
            index,
            text.strip(),
            keyOf(parts.group(1)),
            unitOf(DATUM.matcher(parts.group(2).strip()).replaceFirst("")))
        : new Heading(index, text.strip(), keyOf(plain), "");
  }

  /** Half-width, with the dashes that are typed for a minus sign. */
  static String fold(String text) {
    return Normalizer.normalize(text.replace('º', '°').replace('゜', '°'), Normalizer.Form.NFKC)
        .replaceAll("[\u200b\ufeff]", "")
        .replaceAll("^\\s*[‐‑–—―ー](?=[0-9.])", "-")
        .strip();
  }

  static String keyOf(String name) {
    return fold(name).toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }

  /** Any letter case, except mN and mPa, which would be read a billion times too large. */
  static String unitOf(String text) {
    return LETTERS
        .matcher(text)
        .replaceAll(
            word ->
                word.group().matches("m(N|Pa).*")
                    ? word.group()
                    : SPELLINGS.getOrDefault(word.group().toLowerCase(Locale.ROOT), word.group()));
  }

  private static Map<String, String> spellings() {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "分", "min", "days", "d", "hour", "h", "hours", "h", "hrs", "h", "degree", "deg",
                "degrees", "deg"));
    for (String unit :
        "m cm mm μm km ha kg g t s sec min h hr d day gal N kN kNm MN kgf tf Pa kPa MPa GPa rad deg"
            .split(" ", -1)) {
      all.put(unit.toLowerCase(Locale.ROOT), unit);
    }
    return Map.copyOf(all);
  }

  boolean isRemarks() {
    return REMARKS.contains(key);
  }

  /** As a spreadsheet names it: A to Z, then AA. */
  static String letters(int index) {
    return (index >= 26 ? letters(index / 26 - 1) : "") + (char) ('A' + index % 26);
  }

  @Override
  public String toString() {
    return "column " + letters(index) + " \"" + text + "\"";
  }
}
