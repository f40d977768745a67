package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The value of {@code --repository}: as typed, as {@code providers.yml} records it, and as the resolver takes it. */
final class RepositoryAddress {
    private static final Pattern URL = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+.-]+:.*");

    private RepositoryAddress() {}

    /** Returns what to record. A folder is given from the project's own, so that it is right in every clone. */
    static String recorded(String typed, Project project, Environment environment) {
        if (URL.matcher(typed).matches()) {
            return uri(typed, project).toString();
        }
        Path folder = environment.resolve(typed);
        if (!Files.isDirectory(folder)) {
            throw new MyTeamException(
                    "--repository " + Printable.line(typed) + " is not a folder; give a folder or an https:// URL");
        }
        return folder.startsWith(project.folder())
                ? "./" + Environment.slashed(project.folder().relativize(folder))
                : folder.toUri().toString();
    }

    static URI uri(String recorded, Project project) {
        if (!URL.matcher(recorded).matches()) {
            return project.folder().resolve(recorded).normalize().toUri();
        } else if (recorded.matches("(?s)[^/]*//[^/]*@.*|.*\\?.*")) {
            throw new MyTeamException(
                    "a repository's URL is committed in providers.yml, so it may hold no credentials or"
                            + " query. Put credentials in ~/.m2/settings.xml, in a <server> whose id is the host's name.");
        }
        try {
            URI uri = new URI(recorded.replace(" ", "%20"));
            if (uri.getScheme().matches("https?")
                    ? uri.getHost() != null && uri.getPort() != 0
                    : recorded.startsWith("file:/")) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // Refused below, like any other.
        }
        throw new MyTeamException("'" + Printable.line(recorded)
                + "' is not a repository's address; give a folder, or an https://, http:// or file:// URL");
    }
}
