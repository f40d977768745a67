package dev.myteam.provider.github;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/**
 * The GitHub server to ask, chosen as {@code gh} chooses it.
 *
 * @param tokenVariables the variables whose token is meant for this server
 */
record GitHubHost(HttpUrl api, List<String> tokenVariables) {
    static final String ADDRESS_VARIABLE = "MYTEAM_GITHUB_API_URL";

    /** Stands for a variable's name where the token came from {@code gh}. */
    static final String GH_LOGIN = "gh's login";

    private static final String PUBLIC = "github.com";
    private static final String TENANT = ".ghe.com";
    private static final List<String> PUBLIC_TOKENS = List.of("GH_TOKEN", "GITHUB_TOKEN");
    private static final List<String> ENTERPRISE_TOKENS = List.of("GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN");
    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*(:\\d+)?");

    /** Returns the server for a spelling: the recorded one if there is one, unless an API address says otherwise. */
    static GitHubHost of(String spelling, Map<String, String> environment, Optional<String> recorded)
            throws IOException {
        Optional<String> enterprise = RepositoryName.enterpriseHost(environment);
        Optional<Variable> address = Variable.firstOf(environment, ADDRESS_VARIABLE);
        if (enterprise.isPresent()
                && (RepositoryName.isOnPublicHost(spelling) || recorded.equals(Optional.of(PUBLIC)))) {
            enterprise = Optional.empty();
            address = Optional.empty();
        }
        String name = enterprise.orElse(PUBLIC);
        GitHubHost chosen = new GitHubHost(
                address.isPresent() ? parse(address.get()) : apiOf(name),
                isEnterpriseServer(name) ? ENTERPRISE_TOKENS : PUBLIC_TOKENS);
        if (recorded.isEmpty() || recorded.get().equals(chosen.name())) {
            return chosen;
        } else if (address.isEmpty() && NAME.matcher(recorded.get()).matches()) {
            return new GitHubHost(apiOf(recorded.get()), List.of());
        }
        String was = RemoteText.printable(recorded.get());
        throw new IOException(RemoteText.printable(spelling) + " came from " + was + ", but would now come from "
                + chosen.name() + ". "
                + (NAME.matcher(was).matches()
                        ? "Unset " + ADDRESS_VARIABLE
                        : "If you trust that address, set " + ADDRESS_VARIABLE + " to it")
                + "; or, to change hosts, remove the install and fetch it again");
    }

    /** Returns the host's name, or the API's whole address where the name would not lead to it. */
    String name() {
        String host = authority().replaceFirst("^api\\.(?=github\\.com$|.*\\.ghe\\.com$)", "");
        return NAME.matcher(host).matches() && api.equals(HttpUrl.parse(addressOf(host)))
                ? host
                : api.toString().replaceFirst("/$", "");
    }

    /** Returns the token from a variable, or else the one that {@code gh} has stored for this host. */
    Optional<Variable> token(Map<String, String> environment) throws IOException {
        Optional<Variable> token = Variable.firstOf(environment, tokenVariables.toArray(String[]::new));
        if (token.isPresent()) {
            if (!isToken(token.get().value())) {
                throw new IOException(token.get() + " holds characters that no token has. Set it to the token alone");
            }
            return token;
        }
        // gh would hand back one of these for any host.
        var withoutTokens = new HashMap<>(environment);
        withoutTokens.keySet().removeIf(name -> PUBLIC_TOKENS.contains(name) || ENTERPRISE_TOKENS.contains(name));
        return CredentialProgram.ask(withoutTokens, "", "gh", "auth", "token", "--hostname", loginName())
                .map(String::strip)
                .filter(GitHubHost::isToken)
                .map(value -> new Variable(GH_LOGIN, value));
    }

    /** Returns how to supply a token, as words that "a token" can follow. */
    String howToSetToken() {
        return tokenVariables.isEmpty()
                ? "run gh auth login --hostname " + loginName() + " for"
                : "set " + tokenVariables.get(0) + " to";
    }

    /** Returns where a repository's large files are asked for, which is beside its web pages. */
    HttpUrl lfs(RepositoryName repository) {
        String web = NAME.matcher(name()).matches() ? "https://" + name() : name().replaceFirst("/api/v3$", "");
        return HttpUrl.get(web + "/" + repository + ".git/info/lfs/objects/batch");
    }

    private String loginName() {
        return NAME.matcher(name()).matches() ? name() : authority();
    }

    private String authority() {
        return api.host() + (api.port() == HttpUrl.defaultPort(api.scheme()) ? "" : ":" + api.port());
    }

    private static boolean isToken(String text) {
        return text.matches("\\p{Graph}+");
    }

    private static boolean isEnterpriseServer(String name) {
        return !name.equals(PUBLIC) && !name.endsWith(TENANT);
    }

    private static String addressOf(String name) {
        return isEnterpriseServer(name) ? "https://" + name + "/api/v3" : "https://api." + name;
    }

    private static HttpUrl apiOf(String name) throws IOException {
        HttpUrl api = NAME.matcher(name).matches() ? HttpUrl.parse(addressOf(name)) : null;
        if (api == null) {
            throw new IOException("'" + RemoteText.printable(name)
                    + "' is not the name of a host. Set GH_HOST to one such as github.example.com, or unset it");
        }
        return api;
    }

    private static HttpUrl parse(Variable address) throws IOException {
        HttpUrl api = HttpUrl.parse(address.value().replaceFirst("/+$", ""));
        if (api == null) {
            throw new IOException(
                    address + " is not an http or https URL. Write it as https://HOST/api/v3, or unset it");
        }
        return api.newBuilder().username("").password("").build();
    }
}
