package dev.myteam.cli.provider;

import dev.myteam.cli.author.Listing;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.author.pack.Contents;
import dev.myteam.internal.author.pack.PackProvider;
import dev.myteam.internal.registry.pins.Coordinates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = "Validate a folder of roles and skills, and write it as a reproducible jar with no code.",
        footer =
                "myteam provider pack skills --namespace acme -o acme-skills.jar --coordinates com.acme:acme-skills:1.0.0")
final class ProviderPackCommand implements Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that becomes the top of the namespace.")
    private String folder;

    @Option(
            names = "--namespace",
            paramLabel = "NAME",
            required = true,
            description = "The namespace that the jar owns.")
    private String namespace;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.jar",
            required = true,
            description = "The jar to write.")
    private String output;

    @Option(
            names = "--coordinates",
            paramLabel = "GROUP:ARTIFACT:VERSION",
            description = "Embed a POM, so that Maven can deploy the jar as it is.")
    private @Nullable String coordinates;

    @Option(names = "--skillsjars", description = "Also write the skills where SkillsJars' tools read them.")
    private boolean skillsJars;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        if (!output.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            throw new UsageException("the file after -o must end in .jar", "myteam provider pack --help");
        }
        Path jar = call.environment().resolve(output);
        Contents contents = PackProvider.run(
                call.team().catalog(),
                folder,
                namespace,
                Optional.ofNullable(coordinates).map(Coordinates::of),
                skillsJars,
                jar);
        Listing listing = new Listing(contents);
        if (json.on()) {
            call.console().json(listing.json("namespace", namespace, "file", call.display(jar)));
        } else {
            call.console().println(listing.text(namespace) + "Created " + call.display(jar));
        }
        return ExitCode.DONE;
    }
}
