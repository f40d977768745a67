package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;

/** Routes requests as {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY} say. */
final class Proxies {
    static final String WANTS_PASSWORD =
            ". The proxy wants a user and password: give them as http://USER:PASSWORD@HOST:PORT";
    private static final Pattern SEPARATOR = Pattern.compile("[,\\s]+");
    private static final String IPV4 = "\\d{1,3}(?:\\.\\d{1,3}){3}";
    private static final Pattern RANGE = Pattern.compile("(" + IPV4 + ")/([12]?\\d|3[012])");
    private static final String AUTHORIZATION = "Proxy-Authorization";

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Returns the variable that names the proxy for {@code url}, if it is to go through one. */
    Optional<Variable> variableFor(HttpUrl url) {
        String name = url.scheme() + "_proxy";
        return Variable.firstOf(environment, name.toUpperCase(Locale.ROOT), name)
                .filter(proxy -> !isExempt(url));
    }

    /** Returns a client that reaches {@code url}, sharing the connections of {@code client}. */
    OkHttpClient route(OkHttpClient client, HttpUrl url) throws IOException {
        Optional<Variable> variable = variableFor(url);
        if (variable.isEmpty()) {
            return client;
        }
        String address = variable.get().value();
        HttpUrl proxy = HttpUrl.parse(address.contains("://") ? address : "http://" + address);
        if (proxy == null || proxy.isHttps()) {
            throw new IOException(
                    variable.get() + " is not the address of an HTTP proxy. Write it as http://HOST:PORT, or unset it");
        }
        var routed = client.newBuilder()
                .proxy(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port())));
        if (!proxy.username().isEmpty()) {
            String credentials = Credentials.basic(proxy.username(), proxy.password(), UTF_8);
            routed.proxyAuthenticator((route, challenge) -> challenge.request().header(AUTHORIZATION) != null
                    ? null
                    : challenge
                            .request()
                            .newBuilder()
                            .header(AUTHORIZATION, credentials)
                            .build());
        }
        return routed.build();
    }

    private boolean isExempt(HttpUrl url) {
        return Variable.firstOf(environment, "NO_PROXY", "no_proxy").stream()
                .flatMap(list -> SEPARATOR.splitAsStream(list.value().toLowerCase(Locale.ROOT)))
                .anyMatch(rule -> covers(rule, url));
    }

    private static boolean isInRange(String host, String rule) {
        Matcher range = RANGE.matcher(rule);
        if (!range.matches() || !host.matches(IPV4)) {
            return false;
        }
        int free = 32 - Integer.parseInt(range.group(2));
        return number(host) >> free == number(range.group(1)) >> free;
    }

    private static long number(String address) {
        return Stream.of(address.split("\\.", -1)).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    private static boolean covers(String rule, HttpUrl url) {
        String domain = rule.replaceFirst("^\\*?\\.", "")
                .replaceFirst(":" + url.port() + "$", "")
                .replaceAll("[\\[\\]]", "");
        return rule.equals("*")
                || isInRange(url.host(), rule)
                || url.host().equals(domain)
                || url.host().endsWith("." + domain);
    }
}
