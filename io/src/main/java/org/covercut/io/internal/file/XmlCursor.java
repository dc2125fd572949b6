package org.covercut.io.internal.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;

/**
 * Walks an XML document element by element, whatever its namespaces. It refuses a document type, so it never resolves
 * or expands an entity.
 */
public final class XmlCursor implements Closeable {
    /** A character takes up to three bytes. */
    private static final long MOST_BYTES_OF_AN_EVENT = 3L * InputLimits.TEXT + (1 << 16);

    private final InputFile file;
    private final CountedStream bytes;
    private final XMLStreamReader xml;
    private long eventStart;
    private int depth;

    public XmlCursor(InputFile file, InputStream source) throws IOException {
        this.file = file;
        bytes = new CountedStream(source) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (count() - eventStart > MOST_BYTES_OF_AN_EVENT) {
                    throw tooLong();
                }
                return super.read(into, offset, length);
            }
        };
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            xml = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException malformed) {
            source.close();
            throw damaged(malformed);
        }
    }

    /** How many elements are open; 0 before the root. */
    public int depth() {
        return depth;
    }

    /** Moves to the next element anywhere within the one that is open at this depth, if there is one. */
    public boolean nextWithin(int outer) throws IOException {
        while (depth >= outer) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** The same for its children alone. */
    public boolean nextChild(int outer) throws IOException {
        while (nextWithin(outer)) {
            if (depth == outer + 1) {
                return true;
            }
        }
        return false;
    }

    public String name() {
        return xml.getLocalName();
    }

    public long line() {
        return Math.max(1, xml.getLocation().getLineNumber());
    }

    /** Empty if the element has none of this name. */
    public String attribute(String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
    }

    /** All text up to the end of the element. */
    public String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                if ((long) text.length() + xml.getTextLength() > InputLimits.TEXT) {
                    throw tooLong();
                }
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private int next() throws IOException {
        int event;
        try {
            eventStart = bytes.count();
            event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException malformed) {
            throw damaged(malformed);
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.DTD) {
            throw BadInput.in(file.name(), "its XML has a DOCTYPE, which could name other files; remove it");
        } else if (depth > InputLimits.NESTING) {
            throw BadInput.in(file.name(), "its XML is nested over " + InputLimits.NESTING + " levels deep");
        } else if (event == XMLStreamConstants.END_DOCUMENT && depth > 0) {
            throw new EOFException();
        }
        return event;
    }

    private InputException tooLong() {
        return BadInput.in(file.name(), "it has a cell or a text of over " + InputLimits.TEXT + " characters");
    }

    private static IOException damaged(Exception cause) {
        String message =
                String.valueOf(cause.getMessage()).replaceAll("\\s+at \\[row,col[^\\[]*\\[(\\d+),.*", " on line $1");
        return new IOException("its XML is damaged: " + UserText.printable(message), cause);
    }
}
