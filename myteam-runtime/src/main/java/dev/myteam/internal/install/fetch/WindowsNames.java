package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the names that Windows cannot store. One of them in a commit makes git's checkout fail there. */
final class WindowsNames {
    private static final Pattern UNFIT = Pattern.compile(
            "(?is)(?<![^/])(?:(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\\.[^/]*)?|[^/]*[<>:\"|?*\\x00-\\x1F][^/]*|[^/]*[. ])(?![^/])");
    private static final int MAX_NAMED = 3;

    private WindowsNames() {}

    /** Returns one sentence for all such names in these paths, if there is any. */
    static Optional<String> warning(Collection<String> paths) {
        List<String> unfit = paths.stream()
                .flatMap(path -> UNFIT.matcher(path).results().limit(1).map(name -> path.substring(0, name.end())))
                .distinct()
                .map(path -> "'" + Printable.path(path) + "'")
                .toList();
        if (unfit.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Windows cannot store " + Names.some(unfit, MAX_NAMED)
                + "; if you commit such a name, git cannot check the project out there");
    }
}
