package dev.myteam.internal.author.validate;

import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.registry.project.Config;
import dev.myteam.model.Kind;
import java.nio.file.Files;

/** Checks what only a project's team folder has: a root role, settings, and names that providers have taken. */
final class ProjectCheck {
    private final NodeFolder root;
    private final Findings findings;

    ProjectCheck(NodeFolder root, Findings findings) {
        this.root = root;
        this.findings = findings;
    }

    void run() {
        Catalog catalog = root.catalog();
        if (!root.is(Kind.ROLE)) {
            findings.add(Rule.UNREVEALED, 1, "there is no root role, so no listing leads anywhere; run: myteam init");
        }
        for (String name : root.names()) {
            if (catalog.registry().isTaken(name) && Files.isDirectory(root.file(name))) {
                findings.about(root.file(name))
                        .add(
                                Rule.SHADOWED,
                                1,
                                "it is shadowed by a provider's namespace and never loads; rename the folder");
            }
        }
        findings.about(root.file(Config.FILE)).attempt(Rule.SETTINGS, catalog::config);
    }
}
