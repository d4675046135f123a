package org.graphcake.cli;

import java.util.List;

/** Rows of text in aligned columns. */
final class TextTable {
    private TextTable() {}

    /**
     * Prints the rows. A column that is empty below its first row is left out if there are such rows.
     *
     * @param alignment one letter for each column: {@code l} for left and {@code r} for right
     */
    static void print(List<List<String>> rows, String alignment, Console console) {
        int[] widths = new int[alignment.length()];
        boolean[] used = new boolean[widths.length];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                int width = width(rows.get(row).get(column));
                widths[column] = Math.max(widths[column], width);
                used[column] |= width > 0 && (row > 0 || rows.size() == 1);
            }
        }
        for (List<String> cells : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < cells.size(); column++) {
                String cell = cells.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                if (used[column]) {
                    line.append((alignment.charAt(column) == 'l' ? cell + padding : padding + cell) + "  ");
                }
            }
            console.print(line.toString().stripTrailing());
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
