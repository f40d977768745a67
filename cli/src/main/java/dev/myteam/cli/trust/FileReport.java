package dev.myteam.cli.trust;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.Overview;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.install.review.Unreviewed;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code trust show PATH FILE} prints. */
record FileReport(Shown shown, String name) {
    /** Returns one, unless the second word is no file of the first and names something else to review. */
    static Optional<FileReport> of(String path, String second, Invocation call) throws IOException {
        Shown shown = Shown.at(List.of(path), call);
        FileReport report = new FileReport(shown, second);
        if (shown.folder().isPresent()) {
            return Optional.of(report);
        }
        Reviews reviews = new Reviews(shown.team());
        List<Reviewable> first = reviews.at(path);
        Reviewable subject = first.get(0);
        if (first.size() == 1
                && Unreviewed.find(subject.path(), subject.files(), second).isPresent()) {
            return Optional.of(report);
        } else if (namesAnother(second, subject, reviews)) {
            return Optional.empty();
        }
        // A folder of several installs has no file of its own, and says so here.
        reviews.one(path);
        return Optional.of(report);
    }

    private static boolean namesAnother(String typed, Reviewable subject, Reviews reviews) throws IOException {
        try {
            return reviews.at(typed).stream().anyMatch(other -> !other.path().equals(subject.path()));
        } catch (MyTeamException nothingThere) {
            return false;
        }
    }

    /** Every line gets a number, so none can pass for ours. */
    void print(Console console, boolean json) throws IOException {
        List<String> lines = Unreviewed.lines(shown.steps().paths().get(0), shown.files(), name);
        boolean reviewed = shown.folder().isEmpty() && !shown.group().isHeld();
        if (json) {
            Map<String, @Nullable Object> object = shown.json(0);
            object.putAll(Json.object("file", name, "unreviewed", !reviewed, "text", String.join("\n", lines)));
            console.json(object);
            return;
        }
        StringBuilder text = new StringBuilder(reviewed ? "" : Overview.WARNING + "\n");
        for (int i = 0; i < lines.size(); i++) {
            text.append(i + 1).append("| ").append(lines.get(i)).append('\n');
        }
        console.println(text + "End of " + Printable.path(name) + (reviewed ? "." : ", which is unreviewed."));
    }
}
