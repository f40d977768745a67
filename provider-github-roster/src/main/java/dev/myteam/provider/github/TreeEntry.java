package dev.myteam.provider.github;

import java.io.IOException;

/** One line of a git tree. */
record TreeEntry(String path, Kind kind, ObjectId id, long size) {
    /** A few nested trees can name billions of paths, so a listing stops here. */
    private static final int MAX_LISTED = 200_000;

    enum Kind {
        FILE,
        EXECUTABLE,
        LINK,
        FOLDER,
        SUBMODULE;

        static Kind ofMode(String mode) {
            return switch (mode) {
                case "100755" -> EXECUTABLE;
                case "120000" -> LINK;
                case "040000", "40000" -> FOLDER;
                case "160000" -> SUBMODULE;
                default -> FILE;
            };
        }

        static Kind ofFile(boolean executable) {
            return executable ? EXECUTABLE : FILE;
        }
    }

    boolean isBlob() {
        return kind != Kind.FOLDER && kind != Kind.SUBMODULE;
    }

    /** Returns whether this is at or below {@code folder}, which is empty for the root. */
    boolean isWithin(String folder) {
        return isWithin(folder, path);
    }

    static boolean isWithin(String folder, String path) {
        return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
    }

    /** Returns this entry as seen from above {@code folder}, whose own tree listed it. */
    TreeEntry under(String folder) {
        return folder.isEmpty() ? this : new TreeEntry(folder + "/" + path, kind, id, size);
    }

    static void checkCount(int listed) throws IOException {
        if (listed > MAX_LISTED) {
            throw new IOException("the repository lists more than " + MAX_LISTED
                    + " files and folders, which is the limit. Clone it yourself, and give the local folder");
        }
    }
}
