// Both tree-sitter packages ask a module of this name for their binary. Each ships it prebuilt.
'use strict';

module.exports = (folder) => require(`${folder}/prebuilds/${process.platform}-${process.arch}/node.napi.node`);
