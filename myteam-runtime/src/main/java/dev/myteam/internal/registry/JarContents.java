package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a jar or class folder offers, going by its entries alone. Entries for directories are not relied on. */
public final class JarContents {
    /** Each folder in here is a namespace. */
    public static final String NODES = "META-INF/myteam/";

    /** Where SkillsJars keep skills: today's layout, then the older one. */
    public static final List<String> SKILLS = List.of("META-INF/skills/", "META-INF/resources/skills/");

    static final String SERVICES_FOLDER = "META-INF/services/";

    static final String SERVICES = SERVICES_FOLDER + "dev.myteam.spi.";

    private static final long PRIME = 0x100000001B3L;

    private final SortedSet<String> namespaces = new TreeSet<>();
    private final SortedMap<NodePath, String> skills = new TreeMap<>();
    private final Map<String, Set<String>> servicesFiles = new HashMap<>();
    private long key;

    private JarContents() {}

    public static JarContents of(ZipFile zip) throws IOException {
        JarContents contents = new JarContents();
        for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
            ZipEntry entry = entries.nextElement();
            String name = entry.getName();
            contents.key = ((contents.key ^ name.hashCode()) * PRIME ^ entry.getCrc()) * PRIME;
            if (name.startsWith("META-INF/") && !entry.isDirectory()) {
                contents.note(name);
            }
            if (name.startsWith(SERVICES) && !entry.isDirectory()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    contents.readServices(name, in.readNBytes((int)
                            Math.max(0, Math.min(entry.getSize(), Text.MAX_BYTES))));
                }
            }
        }
        return contents;
    }

    static JarContents ofFolder(Path root) throws IOException {
        JarContents contents = new JarContents();
        contents.noteAll(root, "META-INF");
        return contents;
    }

    /** Returns the folders in {@link #NODES}. */
    public SortedSet<String> namespaces() {
        return Collections.unmodifiableSortedSet(namespaces);
    }

    /** Returns the path of each SkillsJars skill, with its folder in the jar. */
    public SortedMap<NodePath, String> skills() {
        return Collections.unmodifiableSortedMap(skills);
    }

    /** Returns the classes that its services file names as providers. */
    public Set<String> providerClasses() {
        return implementations(NamespaceProvider.class);
    }

    /** Returns the classes that it names for one of the SPI's services, in order. */
    public Set<String> implementations(Class<?> service) {
        return namedIn(SERVICES_FOLDER + service.getName());
    }

    Set<String> namedIn(String servicesFile) {
        return Collections.unmodifiableSet(servicesFiles.getOrDefault(servicesFile, Set.of()));
    }

    /** Returns whether it registers a provider or a roster source, and so has code that myteam would run. */
    public boolean hasServices() {
        return !servicesFiles.isEmpty();
    }

    /** Returns a number that changes with the name or the content of any entry. It is no defence against forgery. */
    long key() {
        return key;
    }

    private void noteAll(Path root, String path) throws IOException {
        Path file = root.resolve(path);
        if (Files.isRegularFile(file)) {
            note(path);
            if (path.startsWith(SERVICES)) {
                readServices(path, SmallFile.read(file));
            }
        } else if (Files.isDirectory(file) && isOnTheWay(path + "/")) {
            for (String name : Folders.names(file)) {
                noteAll(root, path + "/" + name);
            }
        }
    }

    /** Stops reading a namespace's folder at its first file, since one file proves that the namespace exists. */
    private boolean isOnTheWay(String folder) {
        if (folder.startsWith(NODES)) {
            return !namespaces.contains(namespaceOf(folder));
        }
        for (String layout : SKILLS) {
            if (layout.startsWith(folder) || folder.startsWith(layout)) {
                return true;
            }
        }
        return SERVICES.startsWith(folder);
    }

    private void note(String file) {

        if (file.startsWith(NODES) && Provider.isNamespace(namespaceOf(file))) {
            namespaces.add(namespaceOf(file));
        }
        int slash = file.lastIndexOf('/');
        for (String layout : SKILLS) {
            if (file.startsWith(layout)
                    && slash > layout.length()
                    && FileNames.isDefinition(file.substring(slash + 1))) {
                noteSkill(file.substring(0, slash), layout);
            }
        }
    }

    private void noteSkill(String folder, String layout) {
        String path = SkillsJarsProvider.NAMESPACE + "/" + folder.substring(layout.length());
        if (path.contains("/.")) {
            return;
        }
        try {
            NodePath skill = NodePath.of(path);
            if (layout.equals(SKILLS.get(0)) || !skills.containsKey(skill)) {
                skills.put(skill, folder);
            }
        } catch (IllegalArgumentException noNodePath) {
            // Its name cannot be part of a node path, so it is left out.
        }
    }

    private static String namespaceOf(String path) {
        return path.substring(NODES.length(), Math.max(NODES.length(), path.indexOf('/', NODES.length())));
    }

    /** Reads {@link java.util.ServiceLoader}'s format, in any encoding that an editor may have saved it in. */
    private void readServices(String file, byte[] content) {
        Set<String> names = new LinkedHashSet<>();
        servicesFiles.put(file, names);
        for (String line : Text.decode(content).content().split("\n", -1)) {
            int comment = line.indexOf('#');
            String name = (comment < 0 ? line : line.substring(0, comment)).strip();
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
    }
}
