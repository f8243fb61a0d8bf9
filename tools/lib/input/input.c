// SPDX-License-Identifier: GPL-2.0
/*
 * Reads and decodes text. It is passed on as it arrives, so a pipe may stay open.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input/input.h"

/* Once, since a service would otherwise fill the log. */
static void warn_of_stand_in(const struct decoder *decoder, const char *name)
{
	static bool warned;

	if (*decoder->problem && !warned) {
		warnx("%s: %s", name, decoder->problem);
		warned = true;
	}
}

/* Joins the words with blanks. The result is allocated, with room for one more character. */
wchar_t *input_words(struct decoder *decoder, char **words, size_t *length)
{
	size_t i, left, room = 1;
	wchar_t *text;
	char *bytes;
	long count;

	for (i = 0; words[i]; i++)
		room += strlen(words[i]) * DECODE_GROWTH + 1;
	text = allocate(room, sizeof(*text));

	for (*length = 0; *words; words++) {
		bytes = *words;
		left = strlen(bytes);
		count = decode(decoder, &bytes, &left, true, text + *length);
		if (count < 0)
			errx(EXIT_FAILURE, "the text: %s", decoder->problem);
		warn_of_stand_in(decoder, "the text");
		decoder_reset(decoder);
		*length += count;
		if (words[1])
			text[(*length)++] = ' ';
	}
	return text;
}

/* With no @paths, it reads standard input. */
void input_start(struct input *input, const struct decoder *decoder, const char *const *paths)
{
	static const char *const standard_input[] = { "-", NULL };

	input->decoder = *decoder;
	input->paths = paths && *paths ? paths : standard_input;
	input->fd = -1;
	input->length = 0;
}

/* Takes @fd over. */
void input_start_pipe(struct input *input, const struct decoder *decoder, int fd, const char *name)
{
	static const char *const none[] = { NULL };

	input->decoder = *decoder;
	input->decoder.stream = true;
	input->paths = none;
	input->name = name;
	input->fd = fd;
	input->undecoded = 0;
}

/* Ends the current file, if there is one. */
void input_close(struct input *input)
{
	decoder_reset(&input->decoder);
	if (input->fd >= 0)
		close(input->fd);
	input->fd = -1;
}

bool input_has_ended(const struct input *input)
{
	return input->fd < 0 && !*input->paths;
}

static void open_next(struct input *input)
{
	const char *path = *input->paths++;
	bool standard = !strcmp(path, "-");
	struct stat status;

	input->name = standard ? "standard input" : path;
	input->fd = standard ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_NOCTTY);
	if (input->fd < 0 || fstat(input->fd, &status))
		err(EXIT_FAILURE, "%s", input->name);
	input->decoder.stream = !S_ISREG(status.st_mode);
	input->undecoded = 0;
}

/*
 * Replaces @input->text with the next piece, which may be empty. Returns false if
 * none came in time; a negative @timeout_ms is no limit.
 */
bool input_read(struct input *input, int timeout_ms)
{
	struct pollfd wait = { .events = POLLIN };
	char *bytes = input->bytes;
	ssize_t got;
	long count;

	if (input->fd < 0)
		open_next(input);
	wait.fd = input->fd;
	if (!poll(&wait, 1, timeout_ms))
		return false;

	got = read(input->fd, bytes + input->undecoded, sizeof(input->bytes) - input->undecoded);
	if (got < 0)
		err(EXIT_FAILURE, "%s", input->name);
	input->undecoded += got;
	count = decode(&input->decoder, &bytes, &input->undecoded, !got, input->text);
	if (count < 0)
		errx(EXIT_FAILURE, "%s: %s", input->name, input->decoder.problem);
	warn_of_stand_in(&input->decoder, input->name);
	input->length = count;
	memmove(input->bytes, bytes, input->undecoded);

	if (!got)
		input_close(input);
	return true;
}
