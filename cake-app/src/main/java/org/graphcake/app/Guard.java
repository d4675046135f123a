package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;

/** Keeps out other users of the machine, and the other sites that are open in the user's browser. */
final class Guard {
    static final String LOOPBACK = "127.0.0.1";

    private static final int TOKEN_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final int port;
    private final String token;
    private final Set<String> hosts;

    /** Browsers share cookies among the ports of a host, so each server names its own by its port. */
    private final String cookieName;

    Guard(int port) {
        byte[] secret = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(secret);
        this.port = port;
        this.token = HexFormat.of().formatHex(secret);
        // Browsers leave out HTTP's own port.
        String suffix = port == 80 ? "" : ":" + port;
        this.hosts = Set.of(LOOPBACK + suffix, "localhost" + suffix);
        this.cookieName = "graphcake-" + port;
    }

    URI address() {
        return URI.create("http://" + LOOPBACK + ":" + port + "/?token=" + token);
    }

    /** Refuses the request, or lets it pass. One that brings the token is given the cookie. */
    void check(Request request, Response response) {
        String host = request.getHeaders().get(HttpHeader.HOST);
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (host == null || !hosts.contains(host) || (origin != null && !origin.equals("http://" + host))) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "GraphCake answers only its own pages, at " + LOOPBACK + ".");
        }
        if (isToken(Request.extractQueryParameters(request).getValue("token"))) {
            HttpCookie.Builder cookie =
                    HttpCookie.build(cookieName, token).path("/").httpOnly(true);
            Response.addCookie(
                    response, cookie.sameSite(HttpCookie.SameSite.STRICT).build());
        } else if (!hasCookie(request) || isFromAnotherPage(request)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN_403,
                    "Open the whole address that GraphCake printed when it started, with its token.");
        }
    }

    private boolean hasCookie(Request request) {
        return Request.getCookies(request).stream()
                .anyMatch(cookie -> cookie.getName().equals(cookieName) && isToken(cookie.getValue()));
    }

    /** A page on another port of this machine gets the cookie sent too, and its links and images carry no Origin. */
    private static boolean isFromAnotherPage(Request request) {
        String site = request.getHeaders().get("Sec-Fetch-Site");
        return site != null && !site.equals("same-origin") && !site.equals("none");
    }

    private boolean isToken(@Nullable String given) {
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
    }
}
