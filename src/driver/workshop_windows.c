#include "driver/system.h"
#include "driver/workshop.h"

#ifdef _WIN32

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

// The C library that splits the line again takes backslashes as escapes only before a quote.
static void add_quoted(Text *line, const char *word) {
    text_add(line, line->length == 0 ? "\"" : " \"");
    for (;; word++) {
        int backslashes = (int)strspn(word, "\\");
        word += backslashes;
        text_repeat(line, '\\', *word == '"' || *word == '\0' ? 2 * backslashes : backslashes);
        if (*word == '\0')
            break;
        text_add(line, *word == '"' ? "\\" : "");
        text_add_byte(line, *word);
    }
    text_add_byte(line, '"');
}

static HANDLE open_for_child(const char *path, DWORD access, DWORD creation) {
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    return CreateFileA(path, access, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited, creation, 0,
                       NULL);
}

static int await(PROCESS_INFORMATION child, int seconds) {
    DWORD status = 0;
    bool is_late = WaitForSingleObject(child.hProcess, seconds > 0 ? (DWORD)seconds * 1000
                                                                   : INFINITE) == WAIT_TIMEOUT;
    if (is_late && TerminateProcess(child.hProcess, 1))
        WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    return is_late ? LAUNCH_TIMED_OUT : status > UINT8_MAX ? UINT8_MAX : (int)status;
}

int launch(Workshop *shop, Launch what) {
    Text line = new_text(shop->arena);
    for (int i = 0; i < what.words.count; i++)
        add_quoted(&line, what.words.items[i]);
    for (int i = 0; i < what.settings.count; i++)
        _putenv(what.settings.items[i]);
    HANDLE nothing = open_for_child("NUL", GENERIC_READ, OPEN_EXISTING);
    HANDLE log = open_for_child(what.log != NULL ? what.log : "NUL", GENERIC_WRITE, CREATE_ALWAYS);
    HANDLE errors = what.log != NULL ? log : GetStdHandle(STD_ERROR_HANDLE);
    STARTUPINFOA streams = {sizeof streams, .dwFlags = STARTF_USESTDHANDLES,
                            .hStdInput = what.is_tool ? nothing : GetStdHandle(STD_INPUT_HANDLE),
                            .hStdOutput = what.is_tool ? errors : GetStdHandle(STD_OUTPUT_HANDLE),
                            .hStdError = errors};
    PROCESS_INFORMATION child;
    bool has_started = CreateProcessA(NULL, text_finish(&line, shop->arena), NULL, NULL, TRUE, 0,
                                      NULL, NULL, &streams, &child) != 0;
    DWORD error = GetLastError();
    CloseHandle(nothing);
    CloseHandle(log);
    errno = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ENOENT : EACCES;
    return has_started ? await(child, what.seconds) : LAUNCH_FAILED;
}

// Ctrl-C reaches the child as well, and we stay to clear up after it.
static BOOL WINAPI outlive_interruption(DWORD event) {
    return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
}

const char *open_workshop(Workshop *shop, Arena *arena) {
    char parent[MAX_PATH + 1] = "";
    GetTempPathA(sizeof parent, parent);
    *shop = (Workshop){.arena = arena};
    for (int attempt = 0;; attempt++) {
        shop->folder =
            arena_format(arena, "%spcat2c-%lu-%d", parent, GetCurrentProcessId(), attempt);
        if (CreateDirectoryA(shop->folder, NULL))
            break;
        if (GetLastError() != ERROR_ALREADY_EXISTS)
            return arena_format(arena, "cannot make a temporary folder in '%s'", parent);
    }
    SetConsoleCtrlHandler(outlive_interruption, TRUE);
    return NULL;
}

void close_workshop(Workshop *shop) {
    remove_tree(shop->arena, shop->folder);
    SetConsoleCtrlHandler(outlive_interruption, FALSE);
}

#endif
