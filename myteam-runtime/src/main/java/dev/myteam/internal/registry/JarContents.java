package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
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
    static final List<String> SKILLS = List.of("META-INF/skills/", "META-INF/resources/skills/");

    static final String SERVICES = "META-INF/services/dev.myteam.spi.";
    private static final String PROVIDERS = SERVICES + "NamespaceProvider";
    private static final long PRIME = 0x100000001B3L;

    private final SortedSet<String> namespaces = new TreeSet<>();
    private final SortedMap<NodePath, String> skills = new TreeMap<>();
    private final Set<String> providerClasses = new LinkedHashSet<>();
    private boolean services;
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
            if (name.equals(PROVIDERS)) {
                try (InputStream in = zip.getInputStream(entry)) {
                    contents.readProviders(in.readNBytes((int) Math.max(0, Math.min(entry.getSize(), Text.MAX_BYTES))));
                }
            }
        }
        return contents;
    }

    static JarContents ofFolder(Path root) throws IOException {
        JarContents contents = new JarContents();
        contents.noteAll(root, "META-INF");
        if (Files.isRegularFile(root.resolve(PROVIDERS))) {
            contents.readProviders(SmallFile.read(root.resolve(PROVIDERS)));
        }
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
        return Collections.unmodifiableSet(providerClasses);
    }

    /** Returns whether it registers a provider or a roster source, and so has code that myteam would run. */
    public boolean hasServices() {
        return services;
    }

    /** Returns a number that changes with the name or the content of any entry. It is no defence against forgery. */
    long key() {
        return key;
    }

    private void noteAll(Path root, String path) throws IOException {
        Path file = root.resolve(path);
        if (Files.isRegularFile(file)) {
            note(path);
        } else if (Files.isDirectory(file) && isOnTheWay(path + "/")) {
            for (String name : Folders.names(file)) {
                noteAll(root, path + "/" + name);
            }
        }
    }

    /** A namespace's folder is entered only until its first file shows that it is one. */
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
        services |= file.startsWith(SERVICES);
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
            // Nobody could ask for it.
        }
    }

    private static String namespaceOf(String path) {
        return path.substring(NODES.length(), Math.max(NODES.length(), path.indexOf('/', NODES.length())));
    }

    /** The format is that of {@link java.util.ServiceLoader}, which would open the jar twice more to read it. */
    private void readProviders(byte[] servicesFile) {
        for (String line : Text.decode(servicesFile).content().split("\n", -1)) {
            int comment = line.indexOf('#');
            String name = (comment < 0 ? line : line.substring(0, comment)).strip();
            if (!name.isEmpty()) {
                providerClasses.add(name);
            }
        }
    }
}
