package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Percent;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the SOURCE of {@code install} means. The spellings are those of the npm package "skills".
 *
 * @param repository what to hand to a roster source
 * @param folder where in it to look for skills; empty for its root
 * @param skill the name after {@code @}
 */
public record SkillSource(String repository, String folder, Optional<String> ref, Optional<String> skill) {
    private static final Pattern ARCHIVE = Pattern.compile("(?i)\\.(?:skill|zip|tar\\.gz|tgz)$");
    private static final Pattern SHORT = Pattern.compile("((?:github:)?[\\w-]+/[\\w.-]+)(?:/([^@]*))?(?:@(.+))?");
    private static final String REF_AND_FOLDER = "/([^/?]+)(?:/([^?]*?))?(?:/?(?i:SKILL\\.md))?(?:\\?.*)?";
    private static final Pattern GITHUB_PAGE = Pattern.compile(
            "(https?://(?:www\\.)?github\\.com/[^/]+/[^/]+)/(?:tree|blob)/([^/]+)(?:/(.*?))?(?:/?(?i:SKILL\\.md))?");
    private static final Pattern GITLAB_PAGE = Pattern.compile("(https?://.+?)/-/(?:tree|blob)" + REF_AND_FOLDER);

    /** A page of GitHub Enterprise, of Gitea or Forgejo, or of Bitbucket. */
    private static final Pattern OTHER_PAGE = Pattern.compile(
            "(https?://[^/]+/[^/]+/[^/]+)/(?:tree|blob|src/(?:branch|tag|commit)|(?<=//bitbucket\\.org/.{1,200})src)"
                    + REF_AND_FOLDER);

    private static final Pattern WEB_REPOSITORY =
            Pattern.compile("https?://(?:(?:www\\.)?github\\.com/[^/]+/[^/]+|gitlab\\.com/(?!.*/-/).+|.+\\.git)/?");

    private static final Pattern FORGE_DOWNLOAD =
            Pattern.compile("^([^/]+/[^/]+/.+?)/(?:(?:-/)?archive/.*|releases/(?:download/[^/]+|latest/download))");
    private static final Pattern WITH_FOLDER = Pattern.compile("((?:[\\w+.-]+:///?)?+[^?]*?[^/?])//([^?]*)");

    public static SkillSource parse(String typed, Environment environment) {
        Optional<String> local = local(typed, environment);
        if (local.isPresent()) {
            return new SkillSource(local.get(), "", Optional.empty(), Optional.empty());
        }
        String[] parts = typed.split("#", 2);
        String[] fragment = (parts.length == 2 ? parts[1] : "").split("@", 2);
        SkillSource source = remote(asPasted(parts[0]));
        return new SkillSource(
                source.repository,
                source.folder,
                given(Percent.decoded(fragment[0])).or(() -> source.ref),
                given(fragment.length == 2 ? Percent.decoded(fragment[1]) : null)
                        .or(() -> source.skill));
    }

    /** Returns it as seen from inside the folder that wraps an archive, which a typed folder may or may not start with. */
    SkillSource inside(String wrapper) {
        return wrapper.isEmpty() || !TreePaths.isWithin(folder, wrapper)
                ? this
                : new SkillSource(
                        repository, folder.substring(Math.min(folder.length(), wrapper.length() + 1)), ref, skill);
    }

    /** Returns whether it was written as {@code owner/repo}, which a mistyped folder also looks like. */
    public boolean isBare() {
        return !Sources.isLocal(repository) && SHORT.matcher(repository).matches() && !repository.startsWith("github:");
    }

    /** Returns the name for a skill that is the whole repository, folder or archive. */
    public String name(Remote remote) {
        String last = remote.local()
                .map(Folders::name)
                .orElseGet(() -> address(remote).replaceFirst("(?s).*[/:]", ""));
        return ARCHIVE.matcher(last).replaceFirst("").replaceFirst("\\.git$", "");
    }

    /** Opens it, at the ref in its spelling or the one that was given apart. */
    public Remote open(Sources sources, String typed, Optional<String> givenRef, Team team) throws IOException {
        if (givenRef.isPresent() && ref.isPresent() && !givenRef.equals(ref)) {
            throw new MyTeamException(Printable.line(
                    "the source names the ref '" + ref.get() + "' and --ref names '" + givenRef.get() + "'; give one"));
        }
        String reading = "'" + Printable.line(typed) + "' is read as the GitHub repository " + repository
                + "; write a local folder as ./" + Printable.line(typed);
        if (isBare() && Files.isDirectory(team.environment().resolve(typed))) {
            team.diagnostics().warn(reading);
        }
        try {
            return sources.open(repository, givenRef.or(() -> ref));
        } catch (IOException e) {
            if (isBare() && String.valueOf(e.getMessage()).contains("private")) {
                throw new MyTeamException(e.getMessage() + "\n" + reading, null, e);
            }
            throw e;
        }
    }

    /** Returns whether a web address is that of a git repository, and not of a site or an archive. */
    static boolean isRepository(String address) {
        return WEB_REPOSITORY.matcher(address).matches();
    }

    /** Returns the name before its own: a repository's owner, a site's host, or the folder above a local one. */
    String owner(Remote remote) {
        return remote.local().map(local -> Folders.name(Folders.parent(local))).orElseGet(() -> {
            String[] names = address(remote).split("[/:@]+", -1);
            return names.length < 2 ? "" : names[names.length - 2];
        });
    }

    /** Returns a spelling of its repository, folder and ref that is safe to print. */
    String typed() {
        return Sources.withoutCredentials(repository)
                + (folder.isEmpty() ? "" : (isBare() ? "/" : "//") + folder)
                + ref.map(name -> "#" + name).orElse("");
    }

    /** Returns it in words: {@code skills of acme/kit}. */
    String shown() {
        return Printable.line((folder.isEmpty() ? "" : folder + " of ") + Sources.withoutCredentials(repository));
    }

    private static String address(Remote remote) {
        String address = remote.repository()
                .replaceFirst("(?i)^https?://([^/:]+)(:\\d+)?", "$1")
                .replaceFirst("(?s)/\\.well-known/.*|/index\\.json(\\?.*)?$", "")
                .replaceFirst("(?s)(?i:(/SKILL)?\\.md)?/*(\\?.*)?$", "");
        // A forge names its archives for a branch or a release, which says nothing of what is in them.
        return remote.isArchive()
                ? Percent.decoded(FORGE_DOWNLOAD.matcher(address).replaceFirst("$1"))
                : address;
    }

    /** One word can only be a folder here. */
    private static Optional<String> local(String typed, Environment environment) {
        if (typed.isBlank()) {
            throw new MyTeamException("the source is empty; give a repository, a folder or an archive");
        } else if (typed.startsWith("~")) {
            return Optional.of(environment.resolveFromHome(typed).toString());
        } else if (Sources.isLocal(typed)) {
            return Optional.of(typed);
        }
        return typed.contains("/") || typed.contains(":") ? Optional.empty() : Optional.of("./" + typed);
    }

    /** An address from a browser may lack its scheme, and may have the query of a page. */
    private static String asPasted(String address) {
        return address.replaceFirst(
                        "^(?=(www\\.)?(github\\.com|gitlab\\.com|bitbucket\\.org|codeberg\\.org)/)", "https://")
                .replaceFirst("(?s)^(https?://(?:www\\.)?github\\.com/[^?]*)\\?.*", "$1");
    }

    private static SkillSource remote(String address) {
        Matcher parts = WITH_FOLDER.matcher(address);
        if (parts.matches()) {
            SkillSource whole = remote(parts.group(1));
            return new SkillSource(
                    whole.repository,
                    folder(TreePaths.join(whole.folder, Percent.decoded(parts.group(2)))),
                    whole.ref,
                    whole.skill);
        }
        parts = SHORT.matcher(address);
        if (parts.matches()) {
            return new SkillSource(parts.group(1), folder(parts.group(2)), Optional.empty(), given(parts.group(3)));
        }
        for (Pattern page : List.of(GITHUB_PAGE, GITLAB_PAGE, OTHER_PAGE)) {
            parts = page.matcher(address);
            if (parts.matches()) {
                return new SkillSource(
                        parts.group(1) + (page.equals(GITLAB_PAGE) ? ".git" : ""),
                        folder(Percent.decoded(Objects.requireNonNullElse(parts.group(3), ""))),
                        given(Percent.decoded(parts.group(2))),
                        Optional.empty());
            }
        }
        return new SkillSource(address, "", Optional.empty(), Optional.empty());
    }

    private static String folder(@Nullable String typed) {
        return Remote.folder(Objects.requireNonNullElse(typed, ""));
    }

    private static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).filter(value -> !value.isEmpty());
    }
}
