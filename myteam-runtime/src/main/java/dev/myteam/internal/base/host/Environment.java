package dev.myteam.internal.base.host;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The caller's variables and working folder. Nothing else in the runtime reads the process's own.
 *
 * @param workingFolder absolute, with links resolved
 */
public record Environment(Map<String, String> variables, Path workingFolder) {
    public static final String TEAM_FOLDER = ".myteam";

    /** Returns a variable's value. One set to the empty string counts as unset. */
    public Optional<String> get(String name) {
        String value = variables.get(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** Returns a variable that holds a positive whole number, such as a limit. */
    public long number(String name, long byDefault) {
        String value = get(name).orElse(Long.toString(byDefault)).strip();
        if (!value.matches("0*[1-9][0-9]{0,11}")) {
            throw new MyTeamException(name + " is '" + value + "'; set it to a whole number above 0, or unset it");
        }
        return Long.parseLong(value);
    }

    public Optional<Path> home() {
        Optional<Path> home = folder("HOME");
        return home.isPresent() ? home : folder("USERPROFILE");
    }

    /** Returns the folder for what is safe to delete at any time. It may not exist, or be writable. */
    public Optional<Path> cacheFolder() {
        return xdgFolder("XDG_CACHE_HOME", ".cache");
    }

    /** Returns the folder for the pool, collections, backups and reviewed copies. It may not exist. */
    public Optional<Path> dataFolder() {
        return xdgFolder("XDG_DATA_HOME", ".local/share");
    }

    /** As {@link #dataFolder}, for an operation that cannot do without it. */
    public Path requireDataFolder() {
        return dataFolder()
                .orElseThrow(
                        () -> new MyTeamException("there is no folder for myteam's data; set HOME or XDG_DATA_HOME"));
    }

    /** Returns the folder that holds one install for each skill copied into the pool. */
    public Optional<Path> poolFolder() {
        Optional<Path> data = dataFolder();
        return data.isPresent() ? Optional.of(data.get().resolve("pool")) : data;
    }

    /** Returns a path that the user typed as an absolute one. */
    public Path resolve(String typed) {
        try {
            return workingFolder.resolve(typed).normalize();
        } catch (InvalidPathException e) {
            throw new MyTeamException(
                    "'" + Printable.line(typed) + "' cannot be a path here: " + e.getReason(), null, e);
        }
    }

    /** As {@link #resolve}, with a leading {@code ~} as the home folder. */
    public Path resolveFromHome(String path) {
        boolean fromHome = path.equals("~") || path.startsWith("~/") || path.startsWith("~\\");
        Optional<Path> home = fromHome ? home() : Optional.empty();
        return resolve(home.isPresent() ? home.get() + path.substring(1) : path);
    }

    /**
     * Returns an absolute path as one that works from the working folder, with {@code /}: relative below the working
     * folder and into the team folder of a project around it, and otherwise absolute.
     */
    public String display(Path path) {
        if (isInArchive(path)) {
            return outside(path);
        }
        boolean near = path.startsWith(workingFolder) && workingFolder.getParent() != null;
        for (Path above = workingFolder; above != null && !near; above = above.getParent()) {
            near = path.startsWith(above.resolve(TEAM_FOLDER));
        }
        String shown = slashed(near ? workingFolder.relativize(path) : path);
        return shown.isEmpty() ? "." : shown;
    }

    /** Returns whether a path lies inside a jar that is read in place, where no other program can open it. */
    public static boolean isInArchive(Path path) {
        return path.getFileSystem().provider().getScheme().equals("jar");
    }

    /** Returns a path as text, after its jar's own path if it lies in one. */
    public static String outside(Path path) {
        return isInArchive(path) ? path.getFileSystem().toString() + path : path.toString();
    }

    /** Returns a path with {@code /} as its separator on every system. */
    public static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** Prepares a child process that gets these variables and this working folder. */
    public ProcessBuilder process(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(workingFolder.toFile());
        Map<String, String> inherited = process.environment();
        // An unchanged variable is left alone, so that bytes which are not UTF-8 reach the child intact.
        for (String name : new ArrayList<>(inherited.keySet())) {
            if (!variables.containsKey(name)) {
                inherited.remove(name);
            }
        }
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (!variable.getValue().equals(inherited.get(variable.getKey()))) {
                inherited.put(variable.getKey(), variable.getValue());
            }
        }
        return process;
    }

    /** Finds a program as a shell would: by its path if it has a separator, and otherwise on the caller's PATH. */
    public Optional<Path> findProgram(String name) {
        boolean isPath = name.contains("/") || name.contains(File.separator);
        String searched = isPath ? "." : get("PATH").orElse(get("Path").orElse(""));
        for (String folder : searched.split(File.pathSeparator, -1)) {
            for (String suffix : File.separatorChar == '/' ? List.of("") : List.of(".exe", ".cmd", "")) {
                Path program = resolve(folder).resolve(name + suffix);
                if (!folder.isEmpty() && Files.isExecutable(program) && Files.isRegularFile(program)) {
                    return Optional.of(program);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Path> xdgFolder(String variable, String underHome) {
        Optional<Path> set = folder(variable);
        if (set.isPresent()) {
            return Optional.of(set.get().resolve("myteam"));
        }
        Optional<Path> home = home();
        return home.isPresent() ? Optional.of(home.get().resolve(underHome).resolve("myteam")) : home;
    }

    /** A relative value is ignored, as the XDG specification requires. */
    private Optional<Path> folder(String variable) {
        Path folder = workingFolder.getFileSystem().getPath(get(variable).orElse(""));
        return folder.isAbsolute() ? Optional.of(folder) : Optional.empty();
    }
}
