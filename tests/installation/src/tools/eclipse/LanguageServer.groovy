import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.util.concurrent.CompletableFuture
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.TimeUnit

/** Eclipse's Java language server, as an editor talks to it. */
class LanguageServer implements AutoCloseable {
  static final int PATIENCE_SECONDS = 120

  final Map<String, List> diagnostics = new ConcurrentHashMap<>()
  final CompletableFuture ready = new CompletableFuture()

  private final Process process
  private final Map<Integer, CompletableFuture> replies = new ConcurrentHashMap<>()
  private int lastId

  LanguageServer(File home, File jdk, File work) {
    def launcher = new File(home, 'plugins').listFiles().find { it.name.startsWith('org.eclipse.equinox.launcher_') }
    // The server would reach for the network as it starts, so it gets none.
    def command = ['unshare', '--map-root-user', '--net', "$jdk/bin/java", '-Xmx1g', '-XX:TieredStopAtLevel=1',
        '-XX:+UseSerialGC', "-Duser.home=$work", '-Declipse.application=org.eclipse.jdt.ls.core.id1',
        '-Declipse.product=org.eclipse.jdt.ls.core.product', '-Dosgi.bundles.defaultStartLevel=4',
        "-Dosgi.sharedConfiguration.area=$home/config_linux", '-Dosgi.sharedConfiguration.area.readOnly=true',
        '-Dosgi.configuration.cascaded=true', '--add-modules=ALL-SYSTEM',
        '--add-opens', 'java.base/java.util=ALL-UNNAMED', '--add-opens', 'java.base/java.lang=ALL-UNNAMED',
        '-jar', launcher, '-configuration', "$work/configuration", '-data', "$work/workspace"]
    process = new ProcessBuilder(command*.toString()).redirectError(new File(work, 'errors.log')).start()
    Thread.startDaemon { listen(new DataInputStream(process.inputStream)) }
  }

  def request(String method, params) {
    def reply = replies[++lastId] = new CompletableFuture()
    send(id: lastId, method: method, params: params)
    def message = reply.get(PATIENCE_SECONDS, TimeUnit.SECONDS)
    assert !message.error
    message.result
  }

  void tell(String method, params) {
    send(method: method, params: params)
  }

  /** Returns the first result of a question that is not empty. The server builds in the background. */
  def await(String what, Closure question) {
    def deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)
    while (System.nanoTime() < deadline) {
      def answer = question()
      if (answer) return answer
      Thread.sleep(500)
    }
    throw new AssertionError("gave up waiting for $what; the diagnostics are $diagnostics" as Object)
  }

  private synchronized void send(Map message) {
    def body = JsonOutput.toJson([jsonrpc: '2.0'] + message).getBytes('UTF-8')
    process.outputStream.write("Content-Length: $body.length\r\n\r\n".getBytes('US-ASCII'))
    process.outputStream.write(body)
    process.outputStream.flush()
  }

  private void listen(DataInputStream input) {
    int length = 0
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (line.startsWith('Content-Length:')) {
        length = line.split(':')[1].trim() as int
      } else if (line.isEmpty()) {
        receive(new JsonSlurper().parse(input.readNBytes(length), 'UTF-8') as Map)
      }
    }
  }

  private void receive(Map message) {
    if (message.method == 'textDocument/publishDiagnostics') {
      diagnostics[message.params.uri.tokenize('/').last()] = message.params.diagnostics
    } else if (message.method == 'language/status' && message.params.type == 'ServiceReady') {
      ready.complete(true)
    } else if (message.id != null && message.method) {
      send(id: message.id, result: null)
    } else if (message.id != null) {
      replies[message.id as int].complete(message)
    }
  }

  @Override
  void close() {
    process.destroyForcibly().waitFor()
  }
}
