package dev.myteam.internal.nodes.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.CacheFile;
import dev.myteam.internal.base.fs.Footprint;
import dev.myteam.internal.base.host.Environment;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;

/**
 * A Lucene index of nodes, in memory and immutable, with what it was made from. It has words and weights, and no text
 * that could be shown. Thread-safe.
 */
final class Index {
    static final String KEY = "key";
    static final String STEMS = "stems";
    static final String SPELLINGS = "spellings";

    private static final float SATURATION = 2;

    private final Map<String, byte[]> files;
    private final String mounts;
    private final Footprint footprint;
    private final DirectoryReader reader;
    private final String[] keys;

    /** @param mounts says where each provider's folders were */
    Index(Map<String, byte[]> files, String mounts, Footprint footprint) throws IOException {
        this.files = files;
        this.mounts = mounts;
        this.footprint = footprint;
        this.reader = DirectoryReader.open(directory());
        this.keys = new String[reader.maxDoc()];
        Terms terms = MultiTerms.getTerms(reader, KEY);
        TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
        PostingsEnum nodes = null;
        for (BytesRef key = each.next(); key != null; key = each.next()) {
            nodes = each.postings(nodes, PostingsEnum.NONE);
            keys[nodes.nextDoc()] = key.utf8ToString();
        }
    }

    static Index read(DataInput in, Environment environment) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.put(in.readUTF(), CacheFile.readBytes(in));
        }
        String mounts = new String(CacheFile.readBytes(in), UTF_8);
        return new Index(
                files, mounts, Footprint.read(in, environment.workingFolder().getFileSystem()));
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.writeUTF(file.getKey());
            CacheFile.writeBytes(out, file.getValue());
        }
        CacheFile.writeBytes(out, mounts.getBytes(UTF_8));
        footprint.write(out);
    }

    boolean isCurrent(String mountsNow) {
        return mounts.equals(mountsNow) && footprint.holds();
    }

    Map<String, byte[]> files() {
        return files;
    }

    /** Returns the {@linkplain IndexKey#text key} of each node. */
    List<String> keys() {
        return List.of(keys);
    }

    /** Returns a copy of its files, which Lucene may change. */
    Directory directory() throws IOException {
        Directory directory = new ByteBuffersDirectory(NoLockFactory.INSTANCE);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            try (IndexOutput out = directory.createOutput(file.getKey(), IOContext.DEFAULT)) {
                out.writeBytes(file.getValue(), file.getValue().length);
            }
        }
        return directory;
    }

    /** Returns the key of each node that has any of the words, best first. Equal ones go by path. */
    List<String> rank(Question question) throws IOException {
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        searcher.setSimilarity(new BM25Similarity(SATURATION * NodeTerms.UNIT, 0));
        ScoreDoc[] hits = searcher.search(question.query(reader), Math.max(1, keys.length)).scoreDocs;
        Arrays.sort(
                hits,
                (a, b) -> a.score == b.score ? keys[a.doc].compareTo(keys[b.doc]) : Float.compare(b.score, a.score));
        List<String> ranked = new ArrayList<>();
        for (ScoreDoc hit : hits) {
            ranked.add(keys[hit.doc]);
        }
        return ranked;
    }
}
