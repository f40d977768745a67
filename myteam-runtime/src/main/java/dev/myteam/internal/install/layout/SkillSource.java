package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Percent;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.model.MyTeamException;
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
    private static final Pattern GITHUB_PAGE =
            Pattern.compile("(https?://(?:www\\.)?github\\.com/[^/]+/[^/]+)/tree/([^/]+)(?:/(.*))?");
    private static final Pattern GITLAB_PAGE = Pattern.compile("(https?://.+?)/-/tree/([^/?]+)(?:/([^?]*))?(?:\\?.*)?");
    private static final Pattern WEB_REPOSITORY =
            Pattern.compile("https?://(?:(?:www\\.)?github\\.com/[^/]+/[^/]+|gitlab\\.com/(?!.*/-/).+|.+\\.git)/?");

    public static SkillSource parse(String typed, Environment environment) {
        Optional<String> local = local(typed, environment);
        if (local.isPresent()) {
            return new SkillSource(local.get(), "", Optional.empty(), Optional.empty());
        }
        String[] parts = typed.split("#", 2);
        String[] fragment = (parts.length == 2 ? parts[1] : "").split("@", 2);
        SkillSource source = remote(parts[0]);
        return new SkillSource(
                source.repository,
                source.folder,
                given(Percent.decoded(fragment[0])).or(() -> source.ref),
                given(fragment.length == 2 ? Percent.decoded(fragment[1]) : null)
                        .or(() -> source.skill));
    }

    /** Returns whether it was written as {@code owner/repo}, which a mistyped folder also looks like. */
    public boolean isBare() {
        return !Sources.isLocal(repository) && SHORT.matcher(repository).matches() && !repository.startsWith("github:");
    }

    /** Returns the name for a skill that is the whole repository, folder or archive. */
    public String name(Remote remote) {
        String last = remote.local()
                .map(Folders::name)
                .orElseGet(() -> repository.replaceFirst("/+$", "").replaceFirst("(?s).*[/:]", ""));
        return ARCHIVE.matcher(last).replaceFirst("").replaceFirst("\\.git$", "");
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

    private static SkillSource remote(String address) {
        Matcher parts = SHORT.matcher(address);
        if (parts.matches()) {
            return new SkillSource(parts.group(1), folder(parts.group(2)), Optional.empty(), given(parts.group(3)));
        }
        for (Pattern page : List.of(GITHUB_PAGE, GITLAB_PAGE)) {
            parts = page.matcher(address);
            if (parts.matches()) {
                return new SkillSource(
                        parts.group(1) + (page.equals(GITLAB_PAGE) ? ".git" : ""),
                        folder(Percent.decoded(Objects.requireNonNullElse(parts.group(3), ""))),
                        given(Percent.decoded(parts.group(2))),
                        Optional.empty());
            }
        }
        if (address.matches("(?is)https?://.*")
                && !WEB_REPOSITORY.matcher(address).matches()) {
            throw new MyTeamException("cannot install from "
                    + Printable.line(Sources.withoutCredentials(address).replaceFirst("(?s)\\?.*", ""))
                    + ": it is neither a GitHub repository nor a git URL, which ends in .git."
                    + " If it is an archive, download it and install the file.");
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
