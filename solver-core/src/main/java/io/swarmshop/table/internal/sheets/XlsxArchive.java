package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.XmlStreamReader;

/** The zip file around a workbook. Its XML is read by local names alone, so strict and ordinary OOXML look the same. */
final class XlsxArchive implements AutoCloseable {
    private static final int MAX_UNPACKED_MEGABYTES = 100;

    /** Told of each element as it opens. */
    interface Visitor {
        void at(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    /** A part to which another refers. {@code type} is the last word of its kind's address, such as "styles". */
    record Relation(String type, String part) {}

    private final ZipFile archive;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    XlsxArchive(byte[] content) throws IOException {
        archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    boolean has(String part) {
        return archive.getEntry(part) != null;
    }

    /** Unpacks into nothing first: the sizes that an archive declares may lie, and the library checks no sums. */
    void requireSound() throws IOException {
        long room = (long) MAX_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
            try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    room -= read;
                    if (room < 0)
                        throw new InputException(
                                "the workbook is too large; the limit is " + MAX_UNPACKED_MEGABYTES + " MB unpacked");
                }
                if (in.getChecksum().getValue() != entry.getCrc()) throw new ZipException("wrong checksum");
            }
        }
    }

    /** A part that is missing has no elements. */
    void walk(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (!has(part)) return;
        try (InputStream in = archive.getInputStream(archive.getEntry(part))) {
            // Left to decode for itself, the parser prints its complaints to standard error.
            XMLStreamReader xml = factory.createXMLStreamReader(
                    XmlStreamReader.builder().setInputStream(in).get());
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) visitor.at(xml.getLocalName(), xml);
            }
        }
    }

    /** By id. The archive itself is the part with the empty name. */
    Map<String, Relation> relationsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new LinkedHashMap<>();
        walk(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            String target = attribute(xml, "Target");
            if (element.equals("Relationship"))
                relations.put(
                        attribute(xml, "Id"),
                        new Relation(
                                attribute(xml, "Type").replaceFirst(".*/", ""),
                                target.startsWith("/") ? target.substring(1) : folder + target));
        });
        return relations;
    }

    /** Empty if it is not there. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(attribute(xml, name));
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
