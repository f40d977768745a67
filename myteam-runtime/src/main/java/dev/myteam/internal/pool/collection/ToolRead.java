package dev.myteam.internal.pool.collection;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@code readskill} action. Its errors open with MagicSkills' words, which scripts may match. */
record ToolRead(Catalog catalog, SkillCollection collection, ToolPolicy policy) {
    /** A name is tried before a file, so that nothing in the working folder can shadow a skill. */
    String text(String target) {
        List<Member> named = collection.named(target.strip());
        if (named.size() > 1) {
            throw new MyTeamException("readskill: skill name '" + Printable.line(target)
                    + "' is duplicated; pass one of these paths: "
                    + named.stream()
                            .map(member ->
                                    Printable.line(member.definitionFile().toString()))
                            .collect(Collectors.joining(", ")));
        }
        Path file = named.isEmpty() ? file(target.strip()) : named.get(0).definitionFile();
        byte[] bytes = bytes(file);
        if (Text.isBinary(bytes)) {
            throw new MyTeamException("readskill expects a text file, got: " + Printable.line(file.toString()));
        }
        return Text.decode(bytes).content();
    }

    private Path file(String target) {
        Path file = catalog.environment().resolveFromHome(target);
        String shown = Printable.line(file.toString());
        boolean isBare =
                !target.contains("/") && !target.contains("\\") && !target.startsWith(".") && !target.startsWith("~");
        boolean allowed = policy.readsAnywhere() || isMembers(file);
        if (target.isEmpty() || (isBare && !Files.exists(file))) {
            throw new MyTeamException("readskill target not found: " + Printable.line(target));
        } else if (!allowed) {
            throw new MyTeamException("readskill reads only the files of the skills in "
                    + Printable.line(collection.name()) + ", and no dot file; " + shown
                    + " is outside them. Use a path that listskill gives, or one beside it.");
        } else if (!Files.exists(file)) {
            throw new MyTeamException("readskill path not found: " + shown);
        } else if (Files.isDirectory(file)) {
            throw new MyTeamException("readskill expects a file path, got: " + shown);
        }
        return file;
    }

    private boolean isMembers(Path file) {
        Path real = Folders.real(file);
        for (Member member : collection.members()) {
            Path folder = Folders.real(member.folder());
            if (file.equals(member.definitionFile())
                    || (real.startsWith(folder) && !isHidden(folder.relativize(real)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHidden(Path relative) {
        return ("/" + Environment.slashed(relative)).contains("/.");
    }

    private byte[] bytes(Path file) {
        Gate gate = catalog.gate();
        Path real = Folders.real(file);
        Optional<Install> install = gate.installOf(real);
        if (install.isEmpty()) {
            return gate.read(real);
        }
        // Listing the folder is what notices an added definition or a missing file.
        gate.list(Folders.parent(real));
        String path = Environment.slashed(install.get().root().relativize(real));
        if (install.get().hold().isPresent()
                || install.get().approved().get(path).isPresent()) {
            return gate.read(real);
        }
        gate.checkWhole(real);
        if (!policy.readsAnywhere()) {
            throw new MyTeamException("readskill reads only the approved files of "
                    + Printable.line(install.get().label()) + ", and " + Printable.path(path) + " was added to it");
        }
        try {
            return SmallFile.read(real);
        } catch (IOException e) {
            throw IoFailure.of(e, catalog.environment());
        }
    }
}
