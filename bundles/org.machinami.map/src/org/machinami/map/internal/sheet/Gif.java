package org.machinami.map.internal.sheet;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes an animated GIF that loops. After the first frame, each holds only the dots that have changed. */
final class Gif implements AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private final GifColours colours;
    private byte[] shown = {};

    Gif(OutputStream out, GifColours colours) throws IOException {
        this.colours = colours;
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    /**
     * @param image of {@link BufferedImage#TYPE_INT_RGB}, and of the same size each time
     * @param time hundredths of a second
     */
    void add(BufferedImage image, int time) throws IOException {
        BufferedImage frame = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED,
                colours.model());
        byte[] indices = colours.indices(image);
        byte[] changes = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < indices.length; i++) {
            changes[i] = i < shown.length && shown[i] == indices[i] ? (byte) GifColours.TRANSPARENT : indices[i];
        }
        writer.writeToSequence(new IIOImage(frame, null, metadata(frame, time)), null);
        shown = indices;
    }

    private IIOMetadata metadata(BufferedImage frame, int time) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        child(root, "ImageDescriptor", Map.of("imageLeftPosition", 0, "imageTopPosition", 0,
                "imageWidth", frame.getWidth(), "imageHeight", frame.getHeight(), "interlaceFlag", "FALSE"));
        child(root, "GraphicControlExtension", Map.of("disposalMethod", "doNotDispose", "userInputFlag", "FALSE",
                "transparentColorFlag", "TRUE", "transparentColorIndex", GifColours.TRANSPARENT, "delayTime", time));
        if (shown.length == 0) {
            // The extension that makes it loop, for ever.
            child(child(root, "ApplicationExtensions", Map.of()), "ApplicationExtension",
                    Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, Object> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        parent.appendChild(node);
        return node;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
