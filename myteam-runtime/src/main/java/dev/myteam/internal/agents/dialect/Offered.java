package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An approved node, as it is offered to agents. */
public record Offered(Kind kind, NodeFolder node, String name, String description, Definition definition) {
    /** Reads a node through the gate. */
    public static Offered read(NodeFolder node, Kind kind) {
        Definition definition = node.definition(kind);
        Child listing = node.asChild(definition);
        return new Offered(kind, node, listing.name().strip(), listing.description(), definition);
    }

    public NodePath path() {
        return node.path();
    }

    /** Returns the command that loads it. */
    public String command() {
        String path = path().toString();
        return Shell.myteam("get", kind.word(), path.startsWith("-") ? "./" + path : path);
    }

    /** Returns a description that every agent accepts: never empty, and within the Agent Skills limit. */
    public String shortDescription() {
        return description.isBlank()
                ? "The " + kind.word() + " " + path() + "."
                : cut(description.strip(), Validator.MAX_DESCRIPTION);
    }

    /** Returns a text with at most so many characters, ending in three dots if it lost any. */
    public static String cut(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
    }

    /** Returns its header's fields as they were written. */
    public HeaderFields header() {
        return new HeaderFields(definition.header().map(Mapping::fields).orElse(List.of()));
    }

    /** Returns the real folder of the install that it lies in, whichever command made that. */
    public Optional<Path> installRoot() {
        for (Path folder = Folders.real(node.file("")); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(Install.RECORD))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** Returns whether it came from somebody else: an install, the pool or a jar. */
    public boolean isFetched() {
        return !node.provider().isFallback() || installRoot().isPresent();
    }
}
