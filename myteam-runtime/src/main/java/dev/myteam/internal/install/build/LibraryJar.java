package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.install.maven.Library;
import dev.myteam.internal.install.maven.LocalChecksum;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.internal.registry.JarTree;
import dev.myteam.internal.registry.Libraries;
import dev.myteam.internal.registry.Provider;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The text in one library, at the paths where it loads: {@code NAMESPACE/...}, whichever layout the jar has. */
final class LibraryJar implements Closeable {
    private final Library library;
    private final ZipFile zip;
    private final SortedMap<String, ReviewFile.Content> files = new TreeMap<>();
    private final SortedMap<String, String> definitions = new TreeMap<>();
    private final SortedMap<String, String> entries = new TreeMap<>();
    private final SortedMap<String, String> misplaced = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean hasProviderClass;

    private LibraryJar(Library library) throws IOException {
        this.library = library;
        this.zip = new ZipFile(library.file().toFile());
    }

    /**
     * Reads a jar's entries.
     *
     * @param jars finds another jar that this one names
     */
    static LibraryJar open(Library library, Function<Coordinates, Path> jars, Environment environment)
            throws IOException {
        LibraryJar jar = new LibraryJar(library);
        try {
            jar.readTrees(environment);
            jar.readQuarkus(jars);
            SafePaths.checkAll(jar.files.keySet());
            if (!jar.files.isEmpty()) {
                LocalChecksum.check(library.artifact(), library.file());
            }
            return jar;
        } catch (IOException | MyTeamException e) {
            jar.close();
            throw e;
        }
    }

    /** Reads all of an entry that must fit in memory. */
    static byte[] small(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(Text.MAX_BYTES + 1);
        if (bytes.length > Text.MAX_BYTES) {
            throw new ZipException(Printable.path(name) + " is larger than the limit of 8 MiB");
        }
        return bytes;
    }

    Library library() {
        return library;
    }

    /** Returns the path of every file, sorted. */
    Set<String> files() {
        return Collections.unmodifiableSet(files.keySet());
    }

    /** Returns the path of each node, with that of its definition. */
    SortedMap<String, String> definitions() {
        return Collections.unmodifiableSortedMap(definitions);
    }

    /** Returns a sentence for each thing in the jar that is not taken. */
    Set<String> notes() {
        return Collections.unmodifiableSet(notes);
    }

    /** Returns the name that each file has in the jar. */
    SortedMap<String, String> entries() {
        return Collections.unmodifiableSortedMap(entries);
    }

    /** Returns the name of each definition that is not taken, with the reason. */
    SortedMap<String, String> misplaced() {
        SortedMap<String, String> all = new TreeMap<>(misplaced);
        zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> !hasProviderClass && isDefinition(name))
                .filter(name ->
                        JarContents.SKILLS.stream().noneMatch(name::startsWith) && !name.startsWith(JarContents.NODES))
                .forEach(name -> all.put(name, "is outside " + JarContents.NODES + "NAMESPACE/; move it there"));
        return all;
    }

    boolean hasProviderClass() {
        return hasProviderClass;
    }

    Definition definition(String node) throws IOException {
        String file = Objects.requireNonNull(definitions.get(node));
        try (InputStream in = open(file)) {
            return Definition.read(small(in, file), Printable.path(file));
        }
    }

    InputStream open(String path) throws IOException {
        return Objects.requireNonNull(files.get(path)).open();
    }

    /** Writes one file below a folder. A jar keeps no modes, so a script is known by its first line. */
    void write(String path, Path into) throws IOException {
        Path file = into.resolve(path);
        Files.createDirectories(Folders.parent(file));
        try (InputStream in = open(path);
                OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            byte[] start = in.readNBytes(2);
            out.write(start);
            in.transferTo(out);
            if (Arrays.equals(start, new byte[] {'#', '!'})) {
                Folders.makeExecutable(file);
            }
        } catch (ZipException e) {
            throw new MyTeamException(unreadable(library, e), null, e);
        }
    }

    static String unreadable(Library library, IOException failure) {
        return Printable.line(library.artifact() + " cannot be read from " + library.file() + ": "
                + IoFailure.reason(failure) + ". Fetch that jar again, or tell its publisher.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void readTrees(Environment environment) throws IOException {
        JarTree tree = JarTree.ofNodes(zip, environment);
        tree.checkNames();
        Set<String> taken = new HashSet<>();
        for (ZipEntry entry : below(tree, JarContents.NODES)) {
            String path = entry.getName().substring(JarContents.NODES.length());
            String namespace = path.split("/", 2)[0];
            if (!path.contains("/")) {
                leaveOut(entry.getName(), "is in no namespace; it belongs in " + JarContents.NODES + "NAMESPACE/");
            } else if (!Provider.isNamespace(namespace) || Registry.isReserved(namespace)) {
                leaveOut(entry.getName(), "is in a namespace that no library may have");
            } else {
                add(path, entry.getName(), () -> tree.open(entry));
                taken.add(sameness(entry));
            }
        }
        for (String layout : JarContents.SKILLS) {
            List<ZipEntry> inLayout = below(tree, layout);
            // A vendor who serves both kinds of tool has each skill in the jar twice.
            List<String> twins = inLayout.stream()
                    .filter(entry -> isDefinition(entry.getName()) && taken.contains(sameness(entry)))
                    .map(entry -> folderOf(entry.getName()) + "/")
                    .toList();
            for (ZipEntry entry : inLayout) {
                String path = entry.getName().substring(layout.length());
                if (!path.contains("/")) {
                    leaveOut(entry.getName(), "is in no skill's folder");
                } else if (twins.stream().noneMatch(entry.getName()::startsWith)) {
                    add(Libraries.SKILLS_JARS + "/" + path, entry.getName(), () -> tree.open(entry));
                }
            }
        }
        hasProviderClass = JarContents.of(zip).hasServices();
        if (hasProviderClass) {
            Coordinates artifact = library.artifact();
            notes.add(Printable.line(artifact.id()) + " also has a provider class, which add never runs. To use that: "
                    + (artifact.group().equals(LooseJar.NO_GROUP)
                            ? "put the jar in .myteam/.providers/"
                            : Shell.myteam("provider", "add", Printable.line(artifact.toString()))));
        }
    }

    private void readQuarkus(Function<Coordinates, Path> jars) throws IOException {
        String name = library.artifact().artifact();
        QuarkusSkill.of(zip, name, jars)
                .ifPresent(skill -> add(
                        Libraries.QUARKUS + "/" + name + "/SKILL.md",
                        QuarkusSkill.SKILL,
                        () -> new ByteArrayInputStream(skill)));
    }

    private void add(String path, String entry, ReviewFile.Content content) {
        if ((path + "/").toLowerCase(Locale.ROOT).contains("/.git/")) {
            notes.add(Printable.line(library.artifact().id()) + " has a .git, which is left out");
        } else if (files.putIfAbsent(path, content) == null) {
            entries.put(path, entry);
            if (isDefinition(path) && path.contains("/.")) {
                leaveOut(entry, "is in a folder whose name starts with a dot");
            } else if (isDefinition(path)) {
                definitions.putIfAbsent(folderOf(path), path);
            }
        }
    }

    private void leaveOut(String entry, String why) {
        if (isDefinition(entry)) {
            misplaced.put(entry, why);
            notes.add(Printable.path(entry) + " in "
                    + Printable.line(library.artifact().id()) + " is left out: it " + why);
        }
    }

    private static List<ZipEntry> below(JarTree tree, String prefix) {
        return tree.files().stream()
                .filter(entry -> entry.getName().startsWith(prefix))
                .toList();
    }

    private static String sameness(ZipEntry entry) {
        return lastName(folderOf(entry.getName())) + "/" + entry.getCrc();
    }

    static boolean isDefinition(String path) {
        return FileNames.isDefinition(lastName(path));
    }

    static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
