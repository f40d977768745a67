package dev.myteam.cli.author;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.author.validate.Finding;
import dev.myteam.internal.author.validate.JarValidation;
import dev.myteam.internal.author.validate.ValidationReport;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Report everything wrong with roles and skills. Exit 1 on an error.",
        footer = "myteam validate --portable python/testing")
public final class ValidateCommand implements Subcommand {
    @Parameters(
            paramLabel = "PATH|DIR",
            description = "Nodes, folders or jars, with all in them. Default: the project.")
    private List<String> targets = List.of();

    @Option(names = "--portable", description = "Hold skills to the Agent Skills rules, as other agents do.")
    private boolean portable;

    @Option(names = "--allow-todos", description = "Allow [TODO: in a body.")
    private boolean allowTodos;

    @Option(names = "--strict", description = "Exit 1 on a warning too.")
    private boolean strict;

    @Option(names = "--all", description = "List every warning, not only the first five of each rule.")
    private boolean all;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        Catalog catalog = team.catalog();
        Validator.Options options = new Validator.Options(portable, allowTodos);
        ValidationReport report = new ValidationReport(0, List.of());
        if (targets.isEmpty()) {
            team.projects().require();
            report = Validator.project(catalog, options);
        }
        for (String target : targets) {
            report = report.plus(
                    JarValidation.isJar(catalog, target)
                            ? JarValidation.check(catalog, target, options)
                            : Validator.check(catalog, target, options));
        }
        boolean valid = (strict ? report.findings() : report.errors()).isEmpty();
        if (json.on()) {
            call.console().json(json(report, valid));
        } else {
            (all ? report.findings() : report.brief())
                    .forEach(line -> call.console().println(line.toString()));
            call.console().println(report.summary());
        }
        return valid ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static Object json(ValidationReport report, boolean valid) {
        Map<String, @Nullable Object> object = Json.object("valid", valid, "nodes", report.nodes());
        object.put("errors", report.errors().size());
        object.put("warnings", report.warnings().size());
        object.put(
                "findings",
                report.findings().stream().map(ValidateCommand::json).toList());
        return object;
    }

    private static Object json(Finding found) {
        Map<String, @Nullable Object> object = Json.object("file", found.shown(), "line", found.line());
        object.putAll(Json.object("severity", found.severity(), "rule", found.rule(), "text", found.text()));
        return object;
    }
}
