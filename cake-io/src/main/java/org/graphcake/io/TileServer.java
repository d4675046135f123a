package org.graphcake.io;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/** Where the HTML report fetches its background map, once its reader asks for one. Immutable. */
public final class TileServer {
    /** The default. */
    public static final TileServer OPENSTREETMAP = new TileServer(
            "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
            "https://tile.openstreetmap.org",
            "tile.openstreetmap.org",
            "© OpenStreetMap contributors");

    private static final String ADDRESS =
            "(https?://(?:\\{s}\\.)?([A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)*)(?::[0-9]{1,5})?)[/?]\\S*";
    private static final String PLACEHOLDER = "\\{(?:[xyzsr]|-y)}";

    private final String template;
    private final String origin;
    private final String host;
    private final String credit;

    private TileServer(String template, String origin, String host, String credit) {
        this.template = template;
        this.origin = origin;
        this.host = host;
        this.credit = credit;
    }

    /**
     * Returns the server of Web Mercator tiles at an address such as {@code https://maps.example.org/{z}/{x}/{y}.png}. It
     * may also have {@code {-y}} for rows counted from the south, {@code {s}.} before the host for the subdomains a to c,
     * and {@code {r}} for {@code @2x} on a fine screen. Its credit is its host's name.
     *
     * @throws IllegalArgumentException if the address has another form
     */
    public static TileServer of(String template) {
        Matcher address = Pattern.compile(ADDRESS).matcher(template);
        boolean namesTile = template.contains("{z}")
                && template.contains("{x}")
                && (template.contains("{y}") || template.contains("{-y}"));
        if (!address.matches()
                || !namesTile
                || template.replaceAll(PLACEHOLDER, "").contains("{")) {
            throw new IllegalArgumentException(Wording.quoted(template) + " is no address of tiles; write it as"
                    + " https://maps.example.org/{z}/{x}/{y}.png, with any key or style filled in");
        }
        return new TileServer(template, address.group(1).replace("{s}", "*"), address.group(2), address.group(2));
    }

    /** Returns a copy with the credit that the tiles' licence asks for. */
    public TileServer withCredit(String newCredit) {
        return new TileServer(template, origin, host, newCredit);
    }

    public String template() {
        return template;
    }

    /** Returns the scheme, host and port, which is all that the report is allowed to fetch from. */
    public String origin() {
        return origin;
    }

    public String host() {
        return host;
    }

    public String credit() {
        return credit;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TileServer other && template.equals(other.template) && credit.equals(other.credit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(template, credit);
    }

    @Override
    public String toString() {
        return "TileServer[" + template + "]";
    }
}
