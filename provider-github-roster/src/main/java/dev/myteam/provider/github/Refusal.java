package dev.myteam.provider.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** An answer from GitHub that asking again at once will not change. */
final class Refusal extends IOException {
    static final int UNAUTHORIZED = 401;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    /** What GitHub answers while a repository has no commits. */
    static final int CONFLICT = 409;

    static final int UNPROCESSABLE = 422;

    private static final int RATE_LIMITED = 429;

    private final int status;

    private Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }

    /**
     * Explains an unsuccessful response, as a refusal or as a {@link PassingFailure}.
     *
     * @param action what was being done, to follow "could not"
     * @param token the variable that the token came from, if one was sent
     */
    static IOException of(Response response, JsonNode body, String action, Optional<Variable> token, GitHubHost host) {
        int status = response.code();
        String reason = reason(body);
        if (token.isPresent()) {
            reason = reason.replace(token.get().value(), "***");
        }
        String answer = "could not " + action + ": GitHub answered " + status
                + (reason.isBlank() ? "" : " (" + RemoteText.printable(reason) + ")");
        if (status >= 500 || status == 408) {
            return new PassingFailure(answer, null);
        }
        if (isRateLimit(response, reason)) {
            return new Refusal(
                    RATE_LIMITED,
                    "could not " + action + ": GitHub's rate limit is reached. Try again " + retryTime(response)
                            + ", or " + host.howToSetToken()
                            + (token.isEmpty() ? " a token for a higher limit" : " another token"));
        }
        return new Refusal(status, answer + advice(status, token, host));
    }

    private static String advice(int status, Optional<Variable> token, GitHubHost host) {
        String set = ". " + Character.toUpperCase(host.howToSetToken().charAt(0))
                + host.howToSetToken().substring(1);
        return switch (status) {
            case UNAUTHORIZED ->
                token.map(name -> ". The token in " + name + " is wrong or has expired: replace it, or unset it")
                        .orElse(set + " a token for this server");
            case FORBIDDEN, NOT_FOUND ->
                token.map(name -> ". Check that the token in " + name + " has the permission")
                        .orElse(set + " a token that has the permission");
            case 407 -> Proxies.WANTS_PASSWORD;
            default -> "";
        };
    }

    private static String reason(JsonNode body) {
        String detail = body.path("errors").path(0).path("message").asText();
        return body.path("message").asText() + (detail.isEmpty() ? "" : ": " + detail);
    }

    private static boolean isRateLimit(Response response, String reason) {
        return response.code() == RATE_LIMITED
                || (response.code() == FORBIDDEN
                        && (isExhausted(response)
                                || response.header("retry-after") != null
                                || reason.toLowerCase(Locale.ROOT).contains("rate limit")));
    }

    private static boolean isExhausted(Response response) {
        return "0".equals(response.header("x-ratelimit-remaining"));
    }

    private static String retryTime(Response response) {
        return number(response.header("retry-after"))
                .map(wait -> "in " + wait + " s")
                .or(() -> number(response.header("x-ratelimit-reset"))
                        .filter(reset -> isExhausted(response))
                        .map(reset -> "after " + Instant.ofEpochSecond(reset)))
                .orElse("in a minute");
    }

    static Optional<Long> number(@Nullable String header) {
        return Optional.ofNullable(header)
                .filter(text -> text.matches("\\d{1,11}"))
                .map(Long::valueOf);
    }
}
