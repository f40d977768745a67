package dev.myteam.cli.testing;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The tests' class loader, without the list of its jars. A command still finds every provider and every folder of nodes by
 * name, but does not open a hundred test libraries to look for more, which took most of its time.
 */
final class UnlistedClassPath extends ClassLoader {
    private final ClassLoader tests = UnlistedClassPath.class.getClassLoader();
    private final Map<String, List<URL>> found = new ConcurrentHashMap<>(Map.of("META-INF/MANIFEST.MF", List.of()));

    UnlistedClassPath() {
        super(null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return tests.loadClass(name);
    }

    @Override
    protected URL findResource(String name) {
        return tests.getResource(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        if (!found.containsKey(name)) {
            found.put(name, Collections.list(tests.getResources(name)));
        }
        return Collections.enumeration(found.get(name));
    }
}
