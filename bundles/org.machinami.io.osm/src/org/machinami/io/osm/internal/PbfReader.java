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

    static boolean starts(byte[] head) {
        return head.length > 15 && new String(head, 6, 9, StandardCharsets.ISO_8859_1).equals("OSMHeader");
    }

    void read(InputStream in) throws IOException {
        for (byte[] length = in.readNBytes(4); length.length > 0; length = in.readNBytes(4)) {
            Fileformat.BlobHeader header = Fileformat.BlobHeader
                    .parseFrom(take(in, length.length < 4 ? -1 : ByteBuffer.wrap(length).getInt(), MAX_HEADER));
            byte[] data = unpack(Fileformat.Blob.parseFrom(take(in, header.getDatasize(), MAX_BLOCK)));
            if (header.getType().equals("OSMData")) {
                try {
                    block(Osmformat.PrimitiveBlock.parseFrom(data));
                } catch (IndexOutOfBoundsException e) {
                    throw new IOException("a block's lists do not agree", e);
                }
            } else if (!header.getType().equals("OSMHeader") || Osmformat.HeaderBlock.parseFrom(data)
                    .getRequiredFeaturesList().contains("HistoricalInformation")) {
                throw new IOException("it has history or an unknown kind of block");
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

    private static byte[] unpack(Fileformat.Blob blob) throws IOException {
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

    private void block(Osmformat.PrimitiveBlock block) {
        List<String> words = block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList();
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            group.getNodesList().forEach(node -> node(block, node.getId(), node.getLon(), node.getLat()));
            nodes(block, sums(group.getDense().getIdList()), group.getDense().getLonList(),
                    group.getDense().getLatList());
            for (Osmformat.Way way : group.getWaysList()) {
                Map<String, String> tags = new HashMap<>();
                for (int i = 0; i < way.getKeysCount(); i++) {
                    tags.put(words.get(way.getKeys(i)), words.get(way.getVals(i)));
                }
                long[] ids = sums(way.getRefsList());
                nodes(block, ids, way.getLonList(), way.getLatList());
                visitor.way(ids, tags);
            }
        }
    }

    private void nodes(Osmformat.PrimitiveBlock block, long[] ids, List<Long> lonSteps, List<Long> latSteps) {
        long[] lons = sums(lonSteps);
        long[] lats = sums(latSteps);
        for (int i = 0; i < lons.length; i++) {
            node(block, ids[i], lons[i], lats[i]);
        }
    }

    private void node(Osmformat.PrimitiveBlock block, long id, long lon, long lat) {
        visitor.node(id, (block.getLonOffset() + block.getGranularity() * lon) / 1e9,
                (block.getLatOffset() + block.getGranularity() * lat) / 1e9);
    }

    private static long[] sums(List<Long> steps) {
        long[] sums = steps.stream().mapToLong(Long::longValue).toArray();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
