package dev.myteam.cli.magicskills;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Copies a source's skills into a folder with no install record. All are fetched and checked before the first lands. */
record PlainCopy(Remote remote, Path root, Catalog catalog, Approval approval) {
    private static final String DEFINITION = "SKILL.md";

    /** @param folder its path in the source */
    record Skill(String folder, Path destination) {}

    /** Fetches and checks the skills, or those of one name, and returns them ready to {@link #land}. */
    List<Skill> check(Optional<String> wanted, boolean replace) throws IOException {
        List<String> paths = remote.paths("");
        Map<String, String> folders = byName(skillFolders(paths, wanted));
        Set<String> fetched = new HashSet<>();
        for (Map.Entry<String, String> skill : folders.entrySet()) {
            Path destination = root.resolve(skill.getKey());
            if (Files.exists(destination, NOFOLLOW_LINKS) && !replace) {
                throw new MyTeamException(
                        Printable.line("Skill '" + skill.getKey() + "' already exists at " + destination)
                                + "\nHint: add -y to replace it.\nHint: or choose another folder with -t DIR.");
            }
            paths.stream()
                    .filter(path -> path.startsWith(prefix(skill.getValue())) && isCopied(skill.getValue(), path))
                    .forEach(fetched::add);
        }
        remote.local()
                .ifPresent(local -> Stream.concat(folders.values().stream(), fetched.stream())
                        .forEach(path -> catalog.gate().checkWhole(local.resolve(path))));
        remote.look(fetched);
        List<Skill> skills = new ArrayList<>();
        for (Map.Entry<String, String> skill : folders.entrySet()) {
            String folder = skill.getValue();
            // Only a trial copy shows whether a skill's names and links are acceptable.
            remote.copy(folder, path -> isCopied(folder, prefix(folder) + path), remote.scratchFolder());
            skills.add(new Skill(folder, root.resolve(skill.getKey())));
        }
        return skills;
    }

    /** Puts one skill in place, and returns the backup of what it replaced. */
    Optional<Path> land(Skill skill) throws IOException {
        String folder = skill.folder();
        if (isInPlace(folder)) {
            return Optional.empty();
        }
        Optional<Path> backup = Files.exists(skill.destination(), NOFOLLOW_LINKS)
                ? Optional.of(Backups.keep(skill.destination(), catalog.environment()))
                : Optional.empty();
        new Installer(catalog.environment(), catalog.diagnostics())
                .copy(remote, folder, path -> isCopied(folder, prefix(folder) + path), skill.destination(), approval);
        return backup;
    }

    private List<String> skillFolders(List<String> paths, Optional<String> wanted) {
        List<String> folders = paths.stream()
                .filter(path -> ("/" + path).endsWith("/" + DEFINITION))
                .map(path -> path.substring(0, Math.max(0, path.lastIndexOf('/'))))
                .filter(folder -> wanted.map(name(folder)::equals).orElse(true))
                .sorted()
                .toList();
        if (folders.isEmpty()) {
            throw new MyTeamException(Printable.line("No SKILL.md found in " + remote.repository()
                    + wanted.map(name -> " for '" + name + "'").orElse("")));
        }
        return wanted.filter(folders::contains).map(List::of).orElse(folders);
    }

    /** An earlier copy that lies inside the source gives way to its original. Any other two of one name are refused. */
    private Map<String, String> byName(List<String> folders) {
        Map<String, String> named = new LinkedHashMap<>();
        for (String folder : folders) {
            String name = name(folder);
            if (!NodePath.isSegment(name)) {
                throw new MyTeamException("'" + Printable.path(name) + "' cannot name a skill's folder; rename it");
            }
            named.merge(name, folder, (first, second) -> {
                if (isInPlace(first) == isInPlace(second)) {
                    throw new MyTeamException("Skill '" + Printable.path(name) + "' is duplicated in the source, at "
                            + Printable.path(first) + " and " + Printable.path(second)
                            + "; install one of those folders, or use myteam install --as");
                }
                return isInPlace(first) ? second : first;
            });
        }
        return named;
    }

    private String name(String folder) {
        String path = folder.isEmpty()
                ? remote.local()
                        .map(Folders::name)
                        .orElse(remote.repository()
                                .replaceFirst("(\\.git)?/*$", "")
                                .replace(':', '/'))
                : folder;
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private boolean isInPlace(String folder) {
        return remote.local()
                .filter(local -> Folders.real(local.resolve(folder)).equals(Folders.real(root.resolve(name(folder)))))
                .isPresent();
    }

    /** Leaves out caches, an install's record, and the destination where that lies inside the skill. */
    private boolean isCopied(String folder, String path) {
        boolean isDestination = remote.local()
                .filter(local -> root.startsWith(local.resolve(folder))
                        && local.resolve(path).startsWith(root)
                        && !root.equals(local.resolve(folder)))
                .isPresent();
        return !isDestination
                && !isInPlace(folder)
                && !path.endsWith(".pyc")
                && !("/" + path).contains("/__pycache__/")
                && !Install.isRecordFile(path.substring(path.lastIndexOf('/') + 1));
    }

    private static String prefix(String folder) {
        return folder.isEmpty() ? "" : folder + "/";
    }
}
