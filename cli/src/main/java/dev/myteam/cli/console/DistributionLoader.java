package dev.myteam.cli.console;

import dev.myteam.internal.registry.ServicesUrl;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Seeks providers in the distribution's {@code lib/provider-*.jar} alone. The application class loader would open all fifty
 * jars to look, which costs more than the rest of a load. Classes still come from it, and so from the class data archive.
 */
final class DistributionLoader extends URLClassLoader {
    private final List<File> jars;

    /** It names no parent, since the registry searches a parent's jars too. */
    private DistributionLoader(List<File> jars) {
        super(new URL[0], null);
        this.jars = jars;
        for (File jar : jars) {
            addURL(url(jar));
        }
    }

    /** Returns such a loader, or the application's when not run from a distribution. */
    static ClassLoader create() {
        File jar = new File(System.getProperty("java.class.path"));
        String[] names = jar.getName().equals("myteam-cli.jar")
                ? jar.getAbsoluteFile().getParentFile().list()
                : null;
        List<File> jars = new ArrayList<>();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith("provider-")) {
                jars.add(new File(jar.getParentFile(), name));
            }
        }
        return jars.isEmpty() ? DistributionLoader.class.getClassLoader() : new DistributionLoader(jars);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            return DistributionLoader.class.getClassLoader().loadClass(name);
        } catch (ClassNotFoundException addedToTheDistribution) {
            return super.findClass(name);
        }
    }

    /** The registry reads these jars' entries itself, so only services need be looked up. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = new ArrayList<>();
        for (File jar : name.startsWith("META-INF/services/") ? jars : List.<File>of()) {
            try (ZipFile zip = new ZipFile(jar)) {
                ZipEntry entry = zip.getEntry(name);
                if (entry != null) {
                    byte[] content = zip.getInputStream(entry).readNBytes((int) entry.getSize());
                    found.add(ServicesUrl.of(jar.toString(), name, content));
                }
            } catch (IOException broken) {
                // The registry reports it when it reads the jar's entries.
            }
        }
        return Collections.enumeration(found);
    }

    private static URL url(File jar) {
        try {
            return jar.toURI().toURL();
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
