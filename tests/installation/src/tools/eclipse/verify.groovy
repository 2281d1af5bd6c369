// Works on the project as in VS Code. Maven has only fetched what the import needs.
assert new File(jdtls, 'plugins').directory: 'run .ci/tools, and give what it prints to Maven'
assert new File(jdk25, 'bin/java').file: 'the language server needs -Dinlay.jdk25=FOLDER'
assert new File(basedir, 'target').deleteDir()

def work = new File(basedir, '../eclipse-server').canonicalFile
work.deleteDir()
work.mkdirs()
def settings = new File(work, 'settings.xml')
settings.text = "<settings><localRepository>$localRepositoryPath</localRepository></settings>"
// Without these records of where an artifact came from, any Maven may use it offline.
localRepositoryPath.eachFileRecurse { if (it.name == '_remote.repositories') it.delete() }

def source = { name -> new File(basedir, "src/main/java/com/example/${name}.java") }
def uri = { File file -> file.toPath().toUri().toString() }
def server = new GroovyClassLoader().parseClass(new File(basedir, 'LanguageServer.groovy'))
    .newInstance(new File(jdtls), new File(jdk25), work)

def main = source('Main')
/** Returns what is offered after the first place where the given text stands in Main. */
def offers = { String typed ->
  def line = main.readLines().findIndexOf { it.trim().startsWith(typed) }
  def position = [line: line, character: main.readLines()[line].indexOf(typed) + typed.length()]
  server.request('textDocument/completion', [textDocument: [uri: uri(main)], position: position]).items
}
def offer = { String typed, String method -> offers(typed).find { it.label.startsWith(method + '(') } }
// The server gives up on a comment after 750 ms, which a busy machine may need for any.
def description = { String typed, String method ->
  server.await("the description of $method") {
    def item = offer(typed, method)
    def text = item ? server.request('completionItem/resolve', item).documentation?.value : null
    println "$method: ${item ? text ? 'described' : 'offered without a description' : 'not offered yet'}"
    text
  }
}
def save = { File file, String text ->
  file.text = text
  server.tell('workspace/didChangeWatchedFiles', [changes: [[uri: uri(file), type: 2]]])
}

server.withCloseable {
  server.request('initialize', [
      rootUri: uri(basedir),
      capabilities: [textDocument: [completion: [completionItem: [
          documentationFormat: ['markdown'], resolveSupport: [properties: ['documentation']]]]]],
      initializationOptions: [settings: [java: [
          configuration: [maven: [userSettings: settings.path]],
          import: [maven: [offline: [enabled: true]], gradle: [enabled: false]]]]]])
  server.tell('initialized', [:])
  server.await('the import') { server.ready.done }
  server.tell('textDocument/didOpen', [textDocument: [uri: uri(main), languageId: 'java', version: 1, text: main.text]])

  for (method in ['title', 'setTitle', 'titleSetting']) {
    assert description('notes.', method).contains('Title of the window.')
  }
  for (method in ['port', 'setPort', 'portSetting']) {
    assert description('notes.network().', method).contains('The port to listen on.')
  }
  // A tag with a link takes it longer than that, for as long as it is indexing the JDK.
  assert !description('notes.', 'setTitle').contains('**Throws:**')
  assert offers('notes.network().').collect { it.label.takeBefore('(') }.findAll().toSet() ==
      ['port', 'setPort', 'portSetting', 'equals', 'hashCode', 'toString', 'getClass', 'notify', 'notifyAll', 'wait'].toSet()

  def notes = source('Notes')
  def original = notes.text
  save(notes, original.replace('  @Section', '  /** Size of the type. */ @Default("12") int fontSize();\n  @Section'))
  assert description('notes.', 'setFontSize').contains('Size of the type.')
  assert description('notes.network().', 'setPort').contains('The port to listen on.')

  save(notes, original.replace('String title', 'int title'))
  def error = server.await('an error') { server.diagnostics['Notes.java']?.find { it.message.contains('bad @Default') } }
  assert notes.readLines()[error.range.start.line].contains('@Default("Notes")')
}
true
