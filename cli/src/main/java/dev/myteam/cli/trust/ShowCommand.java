package dev.myteam.cli.trust;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.Overview;
import dev.myteam.internal.install.review.ReviewMaterial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Show provenance, files and findings, or the text. For the reviewer: it quotes unreviewed text.",
        footer = "myteam trust show skills/tea --text")
final class ShowCommand implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = TrustCommand.PATHS_HELP
                    + " Or any folder. After one PATH, the name of one of its files shows that file.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--text",
            description = "Show all that a reviewer must read, in pages that end in the next command.")
    private boolean text;

    @Option(names = "--page", paramLabel = "N", description = "Show this page of the text. Default: 1.")
    private @Nullable Integer page;

    @Option(
            names = "--fingerprint",
            paramLabel = "F",
            description = "Fail if the content no longer has this fingerprint.")
    private @Nullable String fingerprint;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        if (page != null && page < 1) {
            throw new UsageException("--page counts from 1", new ReviewSteps(paths).read());
        }
        Optional<FileReport> file =
                paths.size() == 2 ? FileReport.of(paths.get(0), paths.get(1), call) : Optional.empty();
        Shown shown = file.isPresent() ? file.get().shown() : Shown.at(paths, call);
        if (fingerprint != null) {
            shown.steps().check(fingerprint, shown.fingerprint().orElse(""));
        }
        TrustOutput.notePassedOver(shown.group(), call);
        if (file.isPresent()) {
            file.get().print(call.console(), json.on());
        } else if (text || page != null) {
            new TextReport(shown, call).print(page == null ? 1 : page, json.on());
        } else if (json.on()) {
            showJson(shown, call.console());
        } else {
            showOverview(shown, call);
        }
        return ExitCode.DONE;
    }

    private static void showOverview(Shown shown, Invocation call) throws IOException {
        List<String> reports = new ArrayList<>();
        for (ReviewMaterial material : shown.materials(ReviewMaterial::whole)) {
            reports.add(Overview.origin(material)
                    + Overview.files(material.files())
                    + (material.findings().isEmpty() || material.isVerified() ? "" : "\n" + Overview.WARNING)
                    + Overview.findings(material));
        }
        call.console().print(reports.isEmpty() ? TrustOutput.NOTHING_WAITS + "\n" : String.join("\n", reports));
        TrustOutput.offerDecision(shown.steps(), shown.group(), call);
    }

    private static void showJson(Shown shown, Console console) throws IOException {
        List<Object> objects = new ArrayList<>();
        for (ReviewMaterial material : shown.materials(ReviewMaterial::whole)) {
            Map<String, @Nullable Object> object = shown.json(objects.size());
            object.put("provenance", material.provenance());
            object.put(
                    "files",
                    material.files().stream()
                            .map(each -> Json.object(
                                    "path", Printable.line(each.path()),
                                    "size", each.size(),
                                    "type", each.type().name().toLowerCase(Locale.ROOT)))
                            .toList());
            object.put("findings", TrustOutput.json(material.findings()));
            objects.add(object);
        }
        console.json(
                objects.size() == 1
                        ? objects.get(0)
                        : Json.object("fingerprint", shown.fingerprint(), "subjects", objects));
    }
}
