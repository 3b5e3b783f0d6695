export { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
