package dev.myteam.cli.trust;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.ReviewFinding;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.install.review.Unreviewed;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description =
                "Show provenance, files and findings, or one file's text. For the reviewer: it quotes unreviewed text.",
        footer = "myteam trust show skills/tea SKILL.md")
final class ShowCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "PATH", description = TrustCommand.PATH_HELP)
    private String path = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A file, as the list of files names it.")
    private @Nullable String file;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Reviews reviews = new Reviews(call.team());
        Reviewable subject = reviews.one(path);
        if (file != null) {
            showFile(subject, file, call.console());
            return ExitCode.DONE;
        }
        List<ReviewFile> files = subject.files();
        List<ReviewFinding> findings = reviews.findings(subject, files);
        if (json.on()) {
            Map<String, @Nullable Object> object = TrustOutput.json(subject);
            object.put("provenance", subject.provenance());
            object.put(
                    "files",
                    files.stream()
                            .map(each -> Json.object(
                                    "path", Printable.line(each.path()),
                                    "size", each.size(),
                                    "type", each.type().name().toLowerCase(Locale.ROOT)))
                            .toList());
            object.put("findings", TrustOutput.json(findings));
            call.console().json(object);
        } else {
            call.console()
                    .print(TrustOutput.overview(subject, files)
                            + (findings.isEmpty() || subject.standing().isVerified() ? "" : "\n" + TrustOutput.WARNING)
                            + TrustOutput.findings(findings, true));
            TrustOutput.offerDecision(subject, call);
        }
        return ExitCode.DONE;
    }

    /** Every line gets a number, so none can pass for ours. */
    private void showFile(Reviewable subject, String name, Console console) throws IOException {
        List<String> lines = Unreviewed.lines(subject, name);
        boolean reviewed = subject.standing().isVerified();
        if (json.on()) {
            Map<String, @Nullable Object> object = TrustOutput.json(subject);
            object.putAll(Json.object("file", name, "unreviewed", !reviewed, "text", String.join("\n", lines)));
            console.json(object);
            return;
        }
        StringBuilder text = new StringBuilder(reviewed ? "" : TrustOutput.WARNING + "\n");
        for (int i = 0; i < lines.size(); i++) {
            text.append(i + 1).append("| ").append(lines.get(i)).append('\n');
        }
        console.println(text + "End of " + Printable.path(name) + (reviewed ? "." : ", which is unreviewed."));
    }
}
