package dev.myteam.cli.author;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.author.pack.PortableSkill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = "Validate a skill as portable, and write it as a reproducible .skill archive.",
        footer = "myteam pack python/testing -o dist/testing.skill")
public final class PackCommand implements Subcommand {
    @Parameters(paramLabel = "PATH|DIR", description = "The skill's node path or folder.")
    private String target;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The archive, or a folder for it. Default: NAME.skill here.")
    private String output = ".";

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        PortableSkill skill = PortableSkill.of(call.team().catalog(), target);
        Path named = call.environment().resolve(output);
        Path archive = output.endsWith("/") || Files.isDirectory(named) ? named.resolve(skill.fileName()) : named;
        Listing listing = new Listing(skill.pack(archive));
        if (json.on()) {
            call.console().json(listing.json("name", skill.name(), "file", call.display(archive)));
        } else {
            call.console().println(listing.text(skill.name()) + "Created " + call.display(archive));
        }
        return ExitCode.DONE;
    }
}
