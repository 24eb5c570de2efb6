// Talks to `machinami lsp` through the client library of VS Code.
const assert = require('assert');
const {spawn} = require('child_process');
const fs = require('fs');
const os = require('os');
const path = require('path');
const {pathToFileURL, fileURLToPath} = require('url');
const lsp = require('vscode-languageserver-protocol/node');

const BASE = 'import std.arterials\n/** How far. */\nparam stride = 80 m\n';
const TOWN = 'import "base.city"\ngrammar G extends Arterials {\nbend:F->A +F:strde/step\n}\n';

async function check(folder) {
  const uri = name => pathToFileURL(path.join(folder, name)).href;
  fs.writeFileSync(path.join(folder, 'base.city'), BASE);
  const server = spawn(path.join(__dirname, '..', 'machinami'), ['lsp', '--stdio'], {stdio: ['pipe', 'pipe', 'inherit']});
  const exit = new Promise(resolve => server.on('exit', resolve));
  const client = lsp.createProtocolConnection(new lsp.StreamMessageReader(server.stdout),
      new lsp.StreamMessageWriter(server.stdin));
  const faults = {};
  client.onNotification(lsp.PublishDiagnosticsNotification.type, sent => faults[sent.uri] = sent.diagnostics);
  const registered = [];
  client.onRequest(lsp.RegistrationRequest.type, sent => void registered.push(...sent.registrations));
  client.listen();
  const textDocument = {uri: uri('町.city')};
  const ask = (request, more) => client.sendRequest(request.type, {textDocument, ...more});
  const at = (line, character) => ({position: {line, character}});
  const open = (name, text) => client.sendNotification(lsp.DidOpenTextDocumentNotification.type,
      {textDocument: {uri: uri(name), languageId: 'city', version: 1, text}});

  await client.sendRequest(lsp.InitializeRequest.type, {processId: process.pid, rootUri: uri(''),
    capabilities: {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}});
  await client.sendNotification(lsp.InitializedNotification.type, {});
  await open('町.city', TOWN);
  const [fix] = await ask(lsp.CodeActionRequest,
      {range: {start: at(2, 0).position, end: at(2, 0).position}, context: {diagnostics: []}});
  assert.deepEqual(faults[textDocument.uri].map(fault => [fault.code, fault.range.start]),
      [['unknown-name', at(2, 13).position]]);
  assert.equal(fix.edit.changes[textDocument.uri][0].newText, 'stride');
  assert((await ask(lsp.CompletionRequest, at(2, 16))).some(item => item.label === 'stride : length - parameter'));

  await client.sendNotification(lsp.DidChangeTextDocumentNotification.type,
      {textDocument: {...textDocument, version: 2}, contentChanges: [{text: TOWN.replace('strde', 'stride')}]});
  assert.match((await ask(lsp.HoverRequest, at(2, 15))).contents.value, /param stride = 80 m[^]*How far\./);
  assert.deepEqual(faults[textDocument.uri], []);
  const [step] = await ask(lsp.DefinitionRequest, at(2, 22));
  assert.match(fs.readFileSync(fileURLToPath(step.uri), 'utf8').split('\n')[step.range.start.line], /^param step/);
  assert.equal((await ask(lsp.ReferencesRequest, {...at(2, 15), context: {includeDeclaration: true}})).length, 2);
  assert.equal(Object.keys((await ask(lsp.RenameRequest, {...at(2, 15), newName: 'pitch'})).changes).length, 2);
  await assert.rejects(ask(lsp.RenameRequest, {...at(2, 22), newName: 'pitch'}), /belongs to a library/);
  assert.equal((await ask(lsp.DocumentSymbolRequest))[0].children[0].name, 'bend');
  assert.deepEqual(await ask(lsp.FoldingRangeRequest), [{startLine: 1, endLine: 3}]);
  assert.match((await ask(lsp.DocumentFormattingRequest, {options: {tabSize: 2, insertSpaces: true}}))[0].newText,
      /\n  bend: F -> A \+F : stride \/ step\n/);
  assert.deepEqual((await ask(lsp.SemanticTokensRequest)).data.slice(0, 4), [0, 0, 6, 0]);

  // A change on disk reaches the file that imports it.
  assert.deepEqual(registered.map(each => each.method), [lsp.DidChangeWatchedFilesNotification.method]);
  for (const [text, count] of [[BASE.replace('stride', 'other'), 1], [BASE, 0]]) {
    fs.writeFileSync(path.join(folder, 'base.city'), text);
    await client.sendNotification(lsp.DidChangeWatchedFilesNotification.type,
        {changes: [{uri: uri('base.city'), type: lsp.FileChangeType.Changed}]});
    await ask(lsp.FoldingRangeRequest);
    assert.equal(faults[textDocument.uri].length, count);
  }

  // Editors spell URIs in many ways, and each expects its own spelling back.
  for (const raw of [`file://${folder}/村 [1].city`, `file://localhost${folder}/host.city`]) {
    await client.sendNotification(lsp.DidOpenTextDocumentNotification.type,
        {textDocument: {uri: raw, languageId: 'city', version: 1, text: TOWN}});
    await ask(lsp.FoldingRangeRequest, {textDocument: {uri: raw}});
    assert.deepEqual(faults[raw].map(fault => fault.code), ['unknown-name']);
  }

  // An unsaved change to an imported file reaches the file that imports it.
  await open('base.city', BASE.replace('stride', 'other'));
  await ask(lsp.FoldingRangeRequest);
  assert.equal(faults[textDocument.uri].length, 1);

  await client.sendRequest(lsp.ShutdownRequest.type);
  await client.sendNotification(lsp.ExitNotification.type);
  assert.equal(await exit, 0);
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lsp-')));
setTimeout(() => assert.fail('the language server does not answer'), 300_000).unref();
check(folder).then(() => console.log('The language server passed.')).catch(error => {
  console.error(error);
  process.exit(1);
}).finally(() => fs.rmSync(folder, {recursive: true}));
