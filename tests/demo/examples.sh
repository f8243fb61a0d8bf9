# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Takes the examples out of README.md, and runs them in the demo's guest.

. tests/demo/guest.sh

# extract_examples DIRECTORY: LINE.sh for each indented line, LINE.py or LINE.c for each block.
# Those that build are for the reader's own machine.
extract_examples() {
	awk -v dir="$1" '
		{ name = sprintf("%s/%03d", dir, NR) }
		/^```/ { block = block ? "" : name (/python/ ? ".py" : /```c$/ ? ".c" : ".sh"); next }
		block { print >block; next }
		sub(/^    /, "") && !/^make / { print >(name ".sh") }
	' README.md
}

# compile_example FILE.c: its lines are the body of main().
compile_example() {
	{
		printf '#include <%s.h>\n' errno fcntl linux/lcmdev sys/ioctl
		echo "int main(void) { $(cat "$1")"
		echo "return errno; }"
	} | "$(triplet "$GUEST_ARCH")-gcc" -Wall -Werror -Idriver/uapi -x c -o "${1%.c}.program" -
	rm "$1"
}

run_examples() {
	start_demo ""
	add_user_files
	mkdir "$root/examples"
	extract_examples "$root/examples"
	for source in "$root"/examples/*.c; do
		compile_example "$source"
	done
	cp tests/demo/root/try.sh "$root/usr/bin/try"
	cat >>"$root/job" <<-'EOF'
		for example in /examples/*; do try "$example"; done
	EOF
	run_demo_job base bash python
}

# example_log FILE: what it printed, the glass that it left, and the verdict.
example_log() {
	sed -n "/^example ${1##*/}\$/,/^verdict/p" "$root.log"
}

example_works() {
	example_log "$1"
	example_log "$1" | grep -qx 'verdict: works'
}

echo_is_on_the_glass() {
	example_log "$(grep -l '^echo "21°C' "$root"/examples/*.sh | head -n 1)" | grep '^│21°C Пpивeт'
}

check_examples() {
	check "the guest with the README's examples finishes" run_examples
	for example in "$root"/examples/*; do
		check "the example at line ${example##*/} of the README works" example_works "$example"
	done
	check "the README's echo reaches the glass" echo_is_on_the_glass
}
