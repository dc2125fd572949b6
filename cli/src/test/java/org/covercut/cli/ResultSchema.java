package org.covercut.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The published schema, made strict: it lets a later version add keys, but must list all of this one's. */
final class ResultSchema {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Schema SCHEMA = read();

    private ResultSchema() {}

    static List<String> faultsOf(String json) throws IOException {
        return SCHEMA.validate(MAPPER.readTree(json)).stream()
                .map(String::valueOf)
                .toList();
    }

    private static Schema read() {
        try {
            JsonNode schema = MAPPER.readTree(new File("../api/result.schema.json"));
            close(schema);
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(schema);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void close(JsonNode node) {
        node.forEach(ResultSchema::close);
        if (node.has("properties")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
    }
}
