package org.machinami.dsl.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** Talks to the server as an editor does, in JSON over streams. */
class RuleServerTest {
    private static final String RULES = "param stride = 80 m\nfn twice(stride: length) = 2 * stride\nlet a = strde";

    private final PipedOutputStream toServer = new PipedOutputStream();
    private final PipedInputStream fromServer = new PipedInputStream();
    private final List<JsonObject> notices = new ArrayList<>();

    private void send(String members) throws IOException {
        byte[] body = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        toServer.write(body);
        toServer.flush();
    }

    private JsonElement ask(String method, String parameters) throws IOException {
        send("'id':1,'method':'" + method + "','params':" + parameters);
        JsonObject message = receive();
        while (!message.has("id")) {
            notices.add(message.getAsJsonObject("params"));
            message = receive();
        }
        return message.get("result");
    }

    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (!header.toString().endsWith("\r\n\r\n")) {
            header.append((char) fromServer.read());
        }
        byte[] body = fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        return JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
    }

    @Test
    @Timeout(120)
    void itReportsFaultsFindsDeclarationsAndEndsInOrder(@TempDir Path folder) throws Exception {
        PipedInputStream in = new PipedInputStream(toServer);
        PipedOutputStream out = new PipedOutputStream(fromServer);
        CompletableFuture<Boolean> isOrderly = CompletableFuture.supplyAsync(() -> new RuleServer().serve(in, out));
        String uri = "file://localhost" + folder + "/a [1].city";
        ask("initialize", "{'capabilities':{}}");
        send("'method':'textDocument/didOpen','params':{'textDocument':{'uri':'" + uri
                + "','languageId':'city','version':1,'text':'" + RULES.replace("\n", "\\n") + "'}}");

        JsonObject declaration = ask("textDocument/definition", "{'textDocument':{'uri':'" + uri
                + "'},'position':{'line':1,'character':33}}").getAsJsonArray().get(0).getAsJsonObject();
        assertEquals(JsonParser.parseString("{'line':1,'character':9}"),
                declaration.getAsJsonObject("range").get("start"));
        assertEquals(uri, notices.get(0).get("uri").getAsString());
        assertTrue(notices.get(0).toString().contains("did you mean 'stride'"), notices.toString());

        String document = "{'textDocument':{'uri':'" + uri + "'}";
        String atArgument = document + ",'position':{'line':1,'character':33}";
        assertTrue(ask("textDocument/hover", atArgument + "}").toString().contains("stride: length"));
        assertTrue(ask("textDocument/completion", atArgument + "}").toString().contains("stride"));
        // The argument hides the parameter, which keeps its name.
        assertEquals(2, ask("textDocument/rename", atArgument + ",'newName':'pace'}").getAsJsonObject()
                .getAsJsonObject("changes").getAsJsonArray(uri).size());
        assertEquals(3, ask("textDocument/documentSymbol", document + "}").getAsJsonArray().size());

        ask("shutdown", "null");
        send("'method':'exit'");
        assertTrue(isOrderly.get());
    }
}
