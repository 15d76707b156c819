// What the script of morphdom, which stands before ours in the page, defines.
declare const morphdom: typeof import("morphdom").default;
