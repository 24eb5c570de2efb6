package org.machinami.io.osm.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;

/** Reads the blocks of a PBF file, within the sizes that the format allows. */
record PbfReader(OsmFile.Visitor visitor) {
    private static final int MAX_HEADER = 64 << 10;
    private static final int MAX_BLOCK = 32 << 20;
    private static final byte TYPE_FIELD = 0x0A;

    static boolean starts(byte[] head) {
        // A length under 64 KiB, and then the first field of a block's header, which is its type.
        return head.length > 15 && head[0] == 0 && head[1] == 0 && head[4] == TYPE_FIELD
                && new String(head, StandardCharsets.ISO_8859_1).substring(6).matches("(?s)\\p{Print}{3}.*");
    }

    void read(InputStream in) throws IOException {
        for (byte[] length = in.readNBytes(4); length.length > 0; length = in.readNBytes(4)) {
            Fileformat.BlobHeader header = Fileformat.BlobHeader
                    .parseFrom(take(in, length.length < 4 ? -1 : ByteBuffer.wrap(length).getInt(), MAX_HEADER));
            byte[] blob = take(in, header.getDatasize(), MAX_BLOCK);
            // The format lets other programs add blocks of their own, which a reader must pass over.
            if (header.getType().equals("OSMData")) {
                try {
                    block(Osmformat.PrimitiveBlock.parseFrom(unpack(blob)));
                } catch (IndexOutOfBoundsException e) {
                    throw new IOException("a block's lists do not agree", e);
                }
            } else if (header.getType().equals("OSMHeader") && Osmformat.HeaderBlock.parseFrom(unpack(blob))
                    .getRequiredFeaturesList().contains("HistoricalInformation")) {
                throw new IOException("it holds the map's history, which 'osmium time-filter' takes out");
            }
        }
    }

    private static byte[] take(InputStream in, int length, int most) throws IOException {
        byte[] bytes = length < 0 || length > most ? new byte[0] : in.readNBytes(length);
        if (bytes.length != length) {
            throw new EOFException();
        }
        return bytes;
    }

    private static byte[] unpack(byte[] packed) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(packed);
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new IOException("its compression is not zlib");
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] data = take(in, blob.getRawSize(), MAX_BLOCK);
            // Reading on to the end has the checksum compared.
            if (in.read() >= 0) {
                throw new IOException("a block is longer than it says");
            }
            return data;
        }
    }

    private void block(Osmformat.PrimitiveBlock block) throws IOException {
        List<String> words = block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList();
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            for (Osmformat.Node node : group.getNodesList()) {
                node(block, node.getId(), node.getLon(), node.getLat());
                if (node.getKeysCount() > 0) {
                    visitor.taggedNode();
                }
            }
            countTagged(group.getDense().getKeysValsList());
            nodes(block, sums(group.getDense().getIdList()), group.getDense().getLonList(),
                    group.getDense().getLatList());
            for (Osmformat.Way way : group.getWaysList()) {
                long[] ids = sums(way.getRefsList());
                nodes(block, ids, way.getLonList(), way.getLatList());
                visitor.way(ids, tags(way.getKeysList(), way.getValsList(), words));
            }
            for (Osmformat.Relation relation : group.getRelationsList()) {
                visitor.relation(tags(relation.getKeysList(), relation.getValsList(), words));
            }
        }
    }

    private static Map<String, String> tags(List<Integer> keys, List<Integer> values, List<String> words) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(words.get(keys.get(i)), words.get(values.get(i)));
        }
        return tags;
    }

    /** Dense nodes have their keys and values in one list, with a 0 after those of each node. */
    private void countTagged(List<Integer> keysAndValues) {
        for (int at = 0; at < keysAndValues.size(); at++) {
            if (keysAndValues.get(at) != 0) {
                visitor.taggedNode();
            }
            while (at < keysAndValues.size() && keysAndValues.get(at) != 0) {
                at += 2;
            }
        }
    }

    private void nodes(Osmformat.PrimitiveBlock block, long[] ids, List<Long> lonSteps, List<Long> latSteps)
            throws IOException {
        long[] lons = sums(lonSteps);
        long[] lats = sums(latSteps);
        for (int i = 0; i < lons.length; i++) {
            node(block, ids[i], lons[i], lats[i]);
        }
    }

    private void node(Osmformat.PrimitiveBlock block, long id, long lon, long lat) throws IOException {
        double east = (block.getLonOffset() + block.getGranularity() * lon) / 1e9;
        double north = (block.getLatOffset() + block.getGranularity() * lat) / 1e9;
        if (!OsmFile.isOnEarth(east, north)) {
            throw new IOException("node " + id + " is not on Earth");
        }
        visitor.node(id, east, north);
    }

    private static long[] sums(List<Long> steps) {
        long[] sums = steps.stream().mapToLong(Long::longValue).toArray();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
