package com.example

import dev.inlay.annotations.*
import java.nio.file.Path
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

enum class Theme { LIGHT, DARK }

@Configuration
interface Notes {
    /** The port to listen on. */
    @get:Default("8080") var port: Int

    var themes: List<Theme>
    var proxy: String?

    @get:Key val workers: Int get() = port / 1000

    @get:Section val window: Window

    /** A value class does no harm where the interface has the body. */
    val patience: Duration get() = workers.seconds

    interface Window {
        @get:Default("true") var isMaximized: Boolean
    }
}

fun main(arguments: Array<String>) {
    val notes: Notes = InlayNotes.open(Path.of(arguments[0]))
    println("${notes.port} ${notes.themes} ${notes.proxy} ${notes.patience} ${notes.window.isMaximized}")
    notes.port = 9090
    notes.themes = listOf(Theme.DARK)
    notes.proxy = "gate"
    notes.window.isMaximized = false
}
