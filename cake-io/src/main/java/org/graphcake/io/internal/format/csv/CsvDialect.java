package org.graphcake.io.internal.format.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.TextFile;

/** How one file separates and quotes its cells. {@code padded} allows spaces between a separator and a quote.
 * In a sheet's {@code typed} text, a cell without quotes is a number. */
record CsvDialect(char separator, char quote, boolean padded, boolean typed) {
    static final CsvDialect SHEET = new CsvDialect(',', '"', false, true);

    /** Returns the quoting that a sample of the text shows, given its separator. */
    static CsvDialect of(String sample, char separator) {
        char quote =
                sample.indexOf('\'') >= 0 && countQuoted(sample, separator, '\'') > countQuoted(sample, separator, '"')
                        ? '\''
                        : '"';
        boolean padded = separator != ' '
                && sample.indexOf(quote) >= 0
                && (sample.contains(separator + " " + quote) || sample.contains(quote + " " + separator));
        return new CsvDialect(separator, quote, padded, false);
    }

    /** Counts cells that both start and end with the quote; an apostrophe in a name does only one. */
    private static long countQuoted(String sample, char separator, char quote) {
        String inside = "[^" + quote + (quote == '"' ? "" : "\n") + "]*+";
        String bound = "[^" + separator + "\r\n]";
        String cell = quote + inside + "(?:" + quote + quote + inside + ")*+" + quote;
        String padding = separator == ' ' ? "" : " *+";
        return Pattern.compile("(?<!" + bound + ")" + padding + cell + padding + "(?!" + bound + ")")
                .matcher(sample)
                .results()
                .count();
    }

    /** Returns the rows of the text, each delivered in {@code row}. */
    CsvReader<CsvRow> rows(Reader text, CsvRow row) {

        return CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .trimWhitespacesAroundQuotes(padded)
                .allowExtraCharsAfterClosingQuote(!padded)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(TextFile.LONGEST_LINE)
                .build(row, text);
    }
}
