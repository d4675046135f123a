package org.graphcake.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.Wording;

/**
 * Where the HTML report fetches its background map, once its reader asks for one.
 *
 * @param template an address as {@link #of} takes it
 * @param credit what the tiles' licence asks for
 */
public record TileServer(String template, String credit) {
    private static final Pattern ADDRESS =
            Pattern.compile("(https?://(?:\\{s}\\.)?([A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)*)(?::[0-9]{1,5})?)[/?]\\S*");
    private static final String PLACEHOLDER = "\\{(?:[xyzsr]|-y)}";

    /** The default. */
    public static final TileServer OPENSTREETMAP =
            new TileServer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", "© OpenStreetMap contributors");

    public TileServer {
        address(template);
    }

    /**
     * Returns the server of Web Mercator tiles at an address such as {@code https://maps.example.org/{z}/{x}/{y}.png}. It
     * may also have {@code {-y}} for rows counted from the south, {@code {s}.} before the host for the subdomains a to c,
     * and {@code {r}} for {@code @2x} on a fine screen. Its credit is its host's name.
     *
     * @throws IllegalArgumentException if the address has another form
     */
    public static TileServer of(String template) {
        return new TileServer(template, address(template).group(2));
    }

    /** Its groups are the origin and the host. */
    private static Matcher address(String template) {
        Matcher address = ADDRESS.matcher(template);
        boolean namesTile = template.contains("{z}")
                && template.contains("{x}")
                && (template.contains("{y}") || template.contains("{-y}"));
        if (!address.matches()
                || !namesTile
                || template.replaceAll(PLACEHOLDER, "").contains("{")) {
            throw new IllegalArgumentException(Wording.quoted(template) + " is no address of tiles; write it as"
                    + " https://maps.example.org/{z}/{x}/{y}.png, with any key or style filled in");
        }
        return address;
    }

    /** Returns a copy with the credit that the tiles' licence asks for. */
    public TileServer withCredit(String newCredit) {
        return new TileServer(template, newCredit);
    }

    /** Returns the scheme, host and port, which is all that the report is allowed to fetch from. */
    public String origin() {
        return address(template).group(1).replace("{s}", "*");
    }

    public String host() {
        return address(template).group(2);
    }
}
